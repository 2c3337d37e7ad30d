import { extname } from "node:path";

const TILED_EXTENSIONS = [".tmx", ".tmj", ".json"];
const ASCII_EXTENSION = /\.map\.(ya?ml|[cm]?[jt]s)$/i;

/** Whether a file is named as Tiled names its maps. */
export function hasMapExtension(file: string): boolean {
  return TILED_EXTENSIONS.includes(extname(file).toLowerCase());
}

/** Whether a file is a map that is written as text, in YAML or as a module. */
export function isAsciiMap(file: string): boolean {
  return ASCII_EXTENSION.test(file);
}

export function isMapFile(file: string): boolean {
  return isAsciiMap(file) || hasMapExtension(file);
}

export function withoutMapExtension(path: string): string {
  return path.slice(0, -(ASCII_EXTENSION.exec(path)?.[0] ?? extname(path)).length);
}
