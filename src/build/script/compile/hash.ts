import { LINE_HASH_LENGTH } from "../../../format/program.ts";
import type { Node } from "../syntax/tree.ts";

/** FNV-1a, in base 36. Saves hold these hashes, so the function must never change. */
export function hashText(text: string, length = LINE_HASH_LENGTH): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return ((hash >>> 0) % 36 ** length).toString(36).padStart(length, "0");
}

/** A line's content, whatever its spacing, its kind of quotes, its colon and its comment. */
export function contentOf(nodes: Node[]): string {
  return nodes.map((node) => {
    if (node.kind === "call") return `(${contentOf(node.nodes)})`;
    return node.kind === "string" ? `"${node.value}"` : node.kind === "variable" ? `$${node.value}` : `${node.value}`;
  }).join(" ");
}
