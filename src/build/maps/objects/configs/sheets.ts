/** Measures and publishes the sprite sheets of a config. */
import { dirname, join } from "node:path";
import { findPath } from "../../../source/layout/files.ts";
import type { SheetLayer } from "../../../../format/map/object_looks.ts";
import type { Linking } from "../linking.ts";
import { publishFile } from "../publish_file.ts";
import { paintSheet } from "./pixels.ts";
import type { ConfigFile } from "./read_config.ts";

export interface Sheet extends Pick<SheetLayer, "path" | "width" | "height" | "columns"> {
  frames: number;
}

/** By key. One that has a fault is there without a value, so that its users are not blamed too. */
export type Sheets = Map<string, Sheet | undefined>;

export async function readSheets(linking: Linking, source: ConfigFile): Promise<Sheets> {
  const { config, placeOf } = source;
  const sheets: Sheets = new Map();
  const stated = Object.entries({ ...config.spritesheets, ...config.spriteSheets });
  // A template's `sprite` that names an image is a sheet of one frame.
  const { sprite } = config;
  if (typeof sprite === "string" && /\.\w+$/.test(sprite)) {
    stated.unshift(["sprite", { fileName: sprite }]);
  } else if (sprite !== undefined && sprite !== null) sheets.set("sprite", await paintSheet(linking, source));
  for (const [key, { fileName, frameDimensions, type }] of stated) {
    if (!fileName) linking.report.warn(placeOf(key), "bad-config", `The sheet "${key}" has no "fileName".`);
    const frame = type === "image" ? undefined : frameDimensions;
    sheets.set(key, fileName ? await readSheet(linking, source, fileName, frame) : undefined);
  }
  return sheets;
}

async function readSheet(
  linking: Linking,
  { file, placeOf }: ConfigFile,
  name: string,
  frame?: { width: number; height: number },
): Promise<Sheet | undefined> {
  const { root, report } = linking;
  const at = placeOf(name);
  const folders = [dirname(join(root, file)), join(root, "public")];
  const folder = folders.find((folder) => findPath(folder, name));
  if (!folder) return void report.warn(at, "missing-image", `There is no image "${name}" beside "${file}".`);
  const path = publishFile(linking, folder, name, at);
  if (!path) return undefined;
  const { default: sharp } = await import("sharp");
  const image = await sharp(findPath(folder, name)).metadata().catch(() => undefined);
  if (!image) return void report.error(at, "bad-image", `"${name}" is not an image that can be read.`);
  const { width, height } = frame ?? image;
  const [columns, rows] = [Math.floor(image.width / width), Math.floor(image.height / height)];
  if (columns * rows > 0) return { path, width, height, columns, frames: columns * rows };
  const message =
    `A frame of ${width} × ${height} does not fit in "${name}", which is ${image.width} × ${image.height}.`;
  report.error(at, "unknown-frame", message);
}
