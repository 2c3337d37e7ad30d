/** The only way in which an author's HTML reaches the page. A save may hold anything, so only what is listed passes. */
import { type ComponentChild, h, type VNode } from "preact";
import { useMemo } from "preact/hooks";
import { unmask } from "../../engine/values/typed_text.ts";
import { normalisePath } from "../../format/asset_paths.ts";
import type { Css } from "../../format/config/mod.ts";
import type { PartProps } from "../feature.ts";
import type { Session } from "../session.ts";
import { parseHtml } from "./parse_html.ts";

const TAGS =
  /^(a|abbr|audio|b|bd[io]|big|blockquote|br|caption|center|cite|code|d[dlt]|del|details|div|em|fig(ure|caption)|font|h[1-6r]|i|img|ins|kbd|li|mark|[ou]l|p|pre|q|r[pt]|ruby|s|small|source|span|strike|strong|su[bp]|summary|t(able|body|head|foot|[dhrt])|u|video|wbr)$/;
/** Any other element gives way to its content, but the content of these is not text to read. */
const DROPPED_TAGS = /^(script|style|iframe|noembed|noframes|title)$/;
const PLAIN_ATTRIBUTES =
  /^(class|id|title|alt|lang|dir|width|height|align|color|face|size|target|(col|row)span|role|tabindex|(aria|data)-[\w-]+)$/;
const FLAG_ATTRIBUTES = /^(controls|autoplay|loop|muted|open)$/;

interface HtmlProps extends PartProps {
  html: string;
  class?: string;
  style?: string;
}

export function Html({ session, html, ...attributes }: HtmlProps): VNode {
  const content = useMemo(() => {
    const parsed = parseHtml(
      session.features.reduce((text, { markup }) => markup?.(text, session) ?? text, String(html)),
    );
    return convertChildren(parsed, session);
  }, [html]);
  return <span dir="auto" {...attributes}>{content}</span>;
}

/** A text from the config, translated and with its variables filled in. `place` is that of `Game.text`. */
export function ConfigText({ html, place, ...props }: HtmlProps & { place?: string }): VNode {
  return <Html {...props} html={props.session.game.text(html, place)} />;
}

/** CSS from the config, as a `style` attribute. */
export function styleText(session: Session, css: Css = {}): string {
  const rules = Object.entries(css).map(([name, value]) => `${name.replace(/[A-Z]/g, "-$&").toLowerCase()}:${value}`);
  return withAssetUrls(rules.join(";"), session);
}

function convertChildren(parent: Node, session: Session): ComponentChild[] {
  return Array.from(parent.childNodes, (node) => {
    if (node instanceof Text) return convertText(unmask(node.data));
    // A form is left out whole: its fields can pose as its properties.
    if (node instanceof HTMLFormElement || !(node instanceof HTMLElement)) return null;
    return DROPPED_TAGS.test(node.localName) ? null : convertElement(node, session);
  });
}

/** A run of spaces within a line may have been typed by the player, so it is kept. */
function convertText(text: string): ComponentChild {
  return / {2}/.test(text) && text.trim() && !text.includes("\n")
    ? <span style="white-space:pre-wrap">{text}</span>
    : text;
}

function convertElement(element: HTMLElement, session: Session): ComponentChild {
  const tag = element.localName;
  const children = convertChildren(element, session);
  if (!TAGS.test(tag)) return children;
  const props: Record<string, unknown> = tag === "img" ? { alt: "" } : {};
  for (const { name, value: masked } of element.attributes) {
    const value = unmask(masked);
    if (PLAIN_ATTRIBUTES.test(name)) props[name] = value;
    else if (FLAG_ATTRIBUTES.test(name)) props[name] = true;
    else if (name.endsWith("style")) props.style = withAssetUrls(value, session);
    else if (name === "src" || name === "poster") props[name] = fileUrl(value, session);
    else if (name === "href") props.href = linkUrl(value, session);
  }
  if (tag === "img" && !props.src) return props.alt as string;
  return h(tag, props, children);
}

function fileUrl(name: string, session: Session): string | undefined {
  return session.assetUrl(normalisePath(name)) ?? session.imageUrl(name);
}

function linkUrl(address: string, session: Session): string | undefined {
  const link = document.createElement("a");
  link.href = fileUrl(address, session) ?? address;
  return /^(https?|mailto|tel):$/.test(link.protocol) ? link.href : undefined;
}

function withAssetUrls(css: string, session: Session): string {
  return css.replace(/url\(\s*(["']?)(.*?)\1\s*\)/gi, (_, _quote, name: string) => cssImage(fileUrl(name, session)));
}

export function cssImage(url: string | undefined): string {
  return url ? `url(${JSON.stringify(url)})` : "none";
}
