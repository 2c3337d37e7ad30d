/** Turns text tags into plain HTML, which the sanitiser then treats like any other. */
import type { TextTag } from "../../../format/config/common.ts";
import { MARKS_TAG, readTag, TAG, type Tag, valueOf } from "../../../format/text/tags.ts";
import { quoted, splitLetters } from "./letters.ts";

type OwnTags = Record<string, TextTag>;

/** These change nothing but the glyphs, which the type-in can hide without a box for each letter. */
const PLAIN = /^(font|size|weight|color|align|speed)$/;
const MARKS: Record<string, string> = {
  "~": "wave",
  _: "wave",
  "%": "shake",
  "=": "shake",
  "^": "shake",
  "°": "blink",
};

interface Opened {
  name: string;
  /** The HTML that closes it. */
  end: string;
  splits?: boolean;
}

/** A closing tag also closes the tags inside it, and the end of the text closes all. A bad value has no effect. */
export function expandTags(html: string, ownTags: OwnTags = {}): string {
  const source = withOwnTags(html, ownTags).replace(MARKS_TAG, (_, marks: string, color: string) => {
    const tags = [...marks].map((mark) => `<${MARKS[mark]}>`).join("");
    return `</marked><marked>${tags}${color && `<color ${color}>`}`;
  });
  const rules = { ...ownTags, marked: {} };
  const open: Opened[] = [];
  let [result, done] = ["", 0];
  const addText = (end?: number): void => {
    const text = source.slice(done, end);
    result += open.some(({ splits }) => splits) ? splitLetters(text) : text;
  };
  const closeFrom = (depth: number): string => open.splice(depth).reverse().map(({ end }) => end).join("");
  for (const match of source.matchAll(TAG)) {
    addText(match.index);
    done = match.index + match[0].length;
    const tag = readTag(match, rules);
    const depth = tag.closes ? open.findLastIndex(({ name }) => name === tag.name) : -1;
    if (depth >= 0) result += closeFrom(depth);
    else if (!tag.rule) {
      result += match[0];
      // So that its closing tag is not taken for that of a text tag around it.
      if (!tag.closes && /^(font|ruby)$/.test(tag.name) && open.length > 0) {
        open.push({ name: tag.name, end: `</${tag.name}>` });
      }
    } else if (!tag.closes) result += openTag(tag, open, ownTags);
  }
  addText();
  return result + closeFrom(0);
}

/** Puts the `tags` of each tag of the game's own just inside it. */
function withOwnTags(html: string, ownTags: OwnTags): string {
  return html.replace(TAG, (...match: string[]) => {
    const { name, closes } = readTag(match);
    return match[0] + (!closes && Object.hasOwn(ownTags, name) && ownTags[name].tags || "");
  });
}

function openTag(tag: Tag, open: Opened[], ownTags: OwnTags): string {
  const { name, rule } = tag;
  const value = valueOf(tag);
  if (name === "pause") return value ? `<span data-pause="${value}"></span>` : "";
  if (value === undefined) {
    open.push({ name, end: "" });
    return "";
  }
  if (name === "ruby") {
    open.push({ name, end: `<rt>${value}</rt></ruby>` });
    return "<ruby>";
  }
  open.push({ name, end: "</span>", splits: name !== "marked" && !PLAIN.test(name) });
  const css = { ...value && rule!.property && { [rule!.property]: value }, ...ownTags[name]?.css };
  const style = Object.entries(css).map(([key, setting]) => `${key.replace(/[A-Z]/g, "-$&").toLowerCase()}:${setting}`);
  const attribute = name === "speed" ? `data-speed="${value}"` : `style=${quoted(style.join(";"))}`;
  return `<span class="tagged tag-${name}" ${attribute}>`;
}
