/** Parses HTML as a browser does, with the place of each element. Nothing in it is run or fetched. */
import type { DefaultTreeAdapterTypes } from "parse5";
import { requirePackage } from "../require_package.ts";

export interface HtmlElement {
  name: string;
  attributes: Record<string, string>;
  parent?: HtmlElement;
  /** Its own text, without that of the elements in it. */
  text: string;
  /** Offsets in the file: of its tag, and of what follows that. */
  start: number;
  contentStart: number;
}

/** Nothing calls this. It makes Deno download the package. */
export const importHtmlParser = (): Promise<unknown> => import("parse5");

/** All elements in document order, with the `html`, `head` and `body` that a browser supplies if they are missing. */
export function elementsOf(html: string): HtmlElement[] {
  const document = requirePackage<typeof import("parse5")>("parse5").parse(html, { sourceCodeLocationInfo: true });
  const elements: HtmlElement[] = [];
  const waiting: [DefaultTreeAdapterTypes.ChildNode, HtmlElement?][] = document.childNodes.map((node) => [node]);
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [node, parent] = next;
    if (!("tagName" in node)) continue;
    const element: HtmlElement = {
      name: node.tagName,
      attributes: Object.fromEntries(node.attrs.map(({ name, value }) => [name, value])),
      parent,
      text: node.childNodes.map((child) => "value" in child ? child.value : "").join(""),
      start: node.sourceCodeLocation?.startOffset ?? 0,
      contentStart: node.sourceCodeLocation?.startTag?.endOffset ?? 0,
    };
    elements.push(element);
    for (const child of node.childNodes.toReversed()) waiting.push([child, element]);
  }
  return elements;
}
