import { parseXml as parseDocument, XmlElement, XmlError, XmlText } from "@rgrove/parse-xml";
import { ContentError, startOf } from "../../../source/diagnostics.ts";
import { positionAt, type TextFile } from "../../../source/text.ts";
import { MAX_DEPTH, tooDeep } from "../limits.ts";
import type { Element } from "../model.ts";
import { positionFinder } from "./element.ts";

/** Layer data that was kept from the XML parser, which would look at each of its millions of characters. */
interface Cut {
  /** Offsets in the shortened text: of the element's start tag, and of the place of the data. */
  tagStart: number;
  offset: number;
  text: string;
}

export function parseXml(source: TextFile): Element {
  const { shortened, cuts } = cutOutLayerData(source.text);
  const positionOf = positionFinder(source);
  let passed = 0;
  let removed = 0;

  function convert(node: XmlElement, depth: number): Element {
    while (passed < cuts.length && cuts[passed].offset <= node.start) removed += cuts[passed++].text.length;
    const at = positionOf(node.start + removed);
    if (depth > MAX_DEPTH) throw tooDeep(at);
    let text = cuts[passed]?.tagStart === node.start ? cuts[passed].text : "";
    const children: Element[] = [];
    for (const child of node.children) {
      if (child instanceof XmlElement) children.push(convert(child, depth + 1));
      else if (child instanceof XmlText) text += child.text;
    }
    return { name: node.name, attributes: node.attributes, children, text: children.length > 0 ? "" : text, at };
  }

  try {
    return convert(parseDocument(shortened, { includeOffsets: true }).root!, 0);
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep(startOf(source.file));
    if (!(error instanceof XmlError)) throw error;
    // The parser counts code points.
    const offset = Array.from(shortened).slice(0, error.pos).join("").length;
    const original = cuts.reduce((sum, cut) => cut.offset <= offset ? sum + cut.text.length : sum, offset);
    const cause = error.message.split(" (line ")[0];
    throw new ContentError(positionAt(source, original), "bad-xml", `This is not well-formed XML: ${cause}.`);
  }
}

function cutOutLayerData(text: string): { shortened: string; cuts: Cut[] } {
  const cuts: Cut[] = [];
  const tags = /<!--|<!\[CDATA\[|<(?:data|chunk)\s[^<>]*["'\s]>/g;
  let shortened = "";
  let copied = 0;
  for (let tag = tags.exec(text); tag; tag = tags.exec(text)) {
    const start = tags.lastIndex;
    const closer = tag[0] === "<!--" ? "-->" : tag[0] === "<![CDATA[" ? "]]>" : "<";
    const end = text.indexOf(closer, start);
    if (end === -1) break;
    tags.lastIndex = end;
    const data = text.slice(start, end);
    if (closer !== "<" || data.includes("&")) continue;
    shortened += text.slice(copied, start);
    copied = end;
    cuts.push({ tagStart: shortened.length - tag[0].length, offset: shortened.length, text: data });
  }
  return { shortened: shortened + text.slice(copied), cuts };
}
