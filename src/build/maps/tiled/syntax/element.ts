import { isAbsolute, relative, resolve } from "node:path";
import type { Position } from "../../../source/diagnostics.ts";
import type { TextFile } from "../../../source/text.ts";
import type { Element } from "../model.ts";

export type Attributes = Record<string, string | number | boolean | undefined>;

/** Leaves out what is undefined, and writes booleans as TMX does. */
export function element(name: string, at: Position, values: Attributes = {}, children: Element[] = []): Element {
  const attributes: Record<string, string> = {};
  for (const [key, value] of Object.entries(values)) {
    if (value !== undefined) attributes[key] = String(typeof value === "boolean" ? Number(value) : value);
  }
  return { name, attributes, children, at };
}

/** Gives the positions of rising offsets, in one pass over the text for all of them. */
export function positionFinder({ file, text }: TextFile): (offset: number) => Position {
  let line = 1;
  let lineStart = 0;
  let lineEnd = text.indexOf("\n");
  return (offset) => {
    while (lineEnd !== -1 && lineEnd < offset) {
      line++;
      lineStart = lineEnd + 1;
      lineEnd = text.indexOf("\n", lineStart);
    }
    return { file, line, column: offset - lineStart + 1 };
  };
}

const PATH_ATTRIBUTES = new Map([
  ["tileset", "source"],
  ["image", "source"],
  ["object", "template"],
  ["export", "target"],
]);

/** A URL, or a resource that is built into Tiled. */
const NOT_A_FILE = /^(:\/|[a-z][a-z\d+.-]+:\/)/i;

export function absolutePath(path: string, folder: string): string {
  return path === "" || NOT_A_FILE.test(path) ? path : resolve(folder, path.replaceAll("\\", "/"));
}

export function relativePath(path: string, folder: string): string {
  return isAbsolute(path) ? relative(folder, path).replaceAll("\\", "/") || "." : path;
}

export function withAbsolutePaths(root: Element, folder: string): Element {
  return withPaths(root, (path) => absolutePath(path, folder));
}

export function withRelativePaths(root: Element, folder: string): Element {
  return withPaths(root, (path) => relativePath(path, folder));
}

function withPaths(node: Element, convert: (path: string) => string): Element {
  const isFileProperty = (node.name === "property" || node.name === "item") && node.attributes.type === "file";
  const key = isFileProperty ? "value" : PATH_ATTRIBUTES.get(node.name);
  const path = key && node.attributes[key];
  return {
    ...node,
    attributes: path ? { ...node.attributes, [key]: convert(path) } : node.attributes,
    children: node.children.map((child) => withPaths(child, convert)),
  };
}
