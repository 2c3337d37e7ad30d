import type { Element } from "../model.ts";
import { formatCsv } from "./csv.ts";

/** The pieces of a file. Layer data is bytes from the start. */
export type Pieces = (string | Uint8Array)[];

export function printXml(root: Element): Pieces {
  const pieces: Pieces = ['<?xml version="1.0" encoding="UTF-8"?>\n'];
  print(root, root, "", pieces);
  return pieces;
}

function print(node: Element, parent: Element, indent: string, pieces: Pieces): void {
  const attributes = Object.entries(node.attributes).map(([key, value]) => ` ${key}="${escape(value)}"`).join("");
  const start = `${indent}<${node.name}${attributes}`;
  const end = `</${node.name}>\n`;
  if (node.gids) {
    pieces.push(
      `${start}>\n`,
      formatCsv(node.gids, Number(node.attributes.width ?? parent.attributes.width)),
      `\n${end}`,
    );
  } else if (node.children.length > 0) {
    pieces.push(`${start}>\n`);
    for (const child of node.children) print(child, node, `${indent} `, pieces);
    pieces.push(indent + end);
  } else {
    pieces.push(node.text ? `${start}>${escape(node.text)}${end}` : `${start}/>\n`);
  }
}

/** XML has no way to write the other control characters, which only JSON can bring. */
function escape(text: string): string {
  return text.replace(/[&<>"\p{Cc}]/gu, (letter) => {
    return letter < " " && !"\t\n\r".includes(letter) ? "\ufffd" : `&#${letter.charCodeAt(0)};`;
  });
}
