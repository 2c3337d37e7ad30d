/** The true sizes of a map's images. What a Tiled file states may be absent or out of date. */
import { Buffer } from "node:buffer";
import { closeSync, existsSync, openSync, readSync } from "node:fs";
import { basename, dirname } from "node:path";
import { ContentError } from "../../../source/diagnostics.ts";
import { slashPath } from "../../../source/layout/paths.ts";
import { allLayers } from "../../tiled/cells.ts";
import type { Image, TileMap } from "../../tiled/model.ts";
import type { Size } from "./pack.ts";

/** The longest side of an image that a map may use. */
const MAX_IMAGE_SIDE = 16000;

/** Throws a `ContentError` for an image that cannot be used. One that is never asked for may be missing. */
export type SizeOf = (image: Image) => Size;

/** The image files that a map names, used or not. A template's tileset need not be among the map's. */
export function imageFiles(map: TileMap): Set<string> {
  const layers = allLayers(map);
  const objects = layers.flatMap((layer) => layer.kind === "objects" ? layer.objects : []);
  const tilesets = new Set([...map.tilesets, ...objects.flatMap(({ tile }) => tile ?? [])].map((use) => use.tileset));
  const holders = [...[...tilesets].flatMap((tileset) => [tileset, ...tileset.tiles.values()]), ...layers];
  return new Set(holders.flatMap((holder) => "image" in holder && holder.image?.file || []));
}

export async function measureImages(map: TileMap): Promise<SizeOf> {
  const sizes = new Map<string, Size | undefined>();
  for (const file of imageFiles(map)) sizes.set(file, await measure(file).catch(() => undefined));
  return (image) => {
    const { file, at } = image;
    if (!file) throw new ContentError(at, "unsupported", "An embedded image is not supported. Save it as a file.");
    const size = sizes.get(file);
    if (!size && existsSync(file)) throw unreadableImage(image);
    if (!size) {
      throw new ContentError(at, "missing-file", `The image "${slashPath(dirname(at.file), file)}" does not exist.`);
    }
    if (Math.max(size.width, size.height) <= MAX_IMAGE_SIDE) return size;
    const message = `The image "${basename(file)}" is ${size.width} × ${size.height} pixels.`;
    throw new ContentError(at, "too-large", `${message} The limit is ${MAX_IMAGE_SIDE} a side.`);
  };
}

export function unreadableImage({ at, file }: Image): ContentError {
  const message = `The image "${basename(file)}" is damaged, or is not PNG, JPEG, WebP, GIF, TIFF or SVG.`;
  return new ContentError(at, "bad-image", message);
}

async function measure(file: string): Promise<Size> {
  // Nearly every tileset is a PNG, whose header spares `check` and `play` the loading of an image library.
  const header = Buffer.alloc(24);
  const descriptor = openSync(file, "r");
  try {
    readSync(descriptor, header);
  } finally {
    closeSync(descriptor);
  }
  if (header.toString("latin1", 1, 4) === "PNG" && header.toString("latin1", 12, 16) === "IHDR") {
    return { width: header.readUInt32BE(16), height: header.readUInt32BE(20) };
  }
  const { default: sharp } = await import("sharp");
  const { width, height } = await sharp(await Deno.readFile(file)).metadata();
  return { width, height };
}
