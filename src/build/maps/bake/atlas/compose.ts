/** Makes the pixels of an atlas. */
import type { Point } from "../../../../format/map/shapes.ts";
import { unreadableImage } from "./image_sizes.ts";
import { EXTRUSION, type Size } from "./pack.ts";
import type { Picture, TileTable, Tint } from "./tile_table.ts";

/** RGBA, not premultiplied. */
export interface Bitmap extends Size {
  data: Uint8Array;
}

/** The PNG file of each page. */
export async function composeAtlas(table: TileTable, sizes: Size[]): Promise<Uint8Array[]> {
  return Promise.all((await composePages(table, sizes)).map((page) => encodePng(page, 9)));
}

export async function encodePng({ data, width, height }: Bitmap, compressionLevel: number): Promise<Uint8Array> {
  const { default: sharp } = await import("sharp");
  const image = sharp(data, { raw: { width, height, channels: 4 }, limitInputPixels: false });
  return new Uint8Array(await image.png({ compressionLevel }).toBuffer());
}

export async function composePages({ tiles, sources }: TileTable, sizes: Size[]): Promise<Bitmap[]> {
  if (sizes.length === 0) return [];
  const { default: sharp } = await import("sharp");
  const pages = sizes.map((size) => ({ ...size, data: new Uint8Array(size.width * size.height * 4) }));
  for (const [file, indexes] of Map.groupBy(sources.keys(), (index) => sources[index].picture.image.file)) {
    // From bytes, because the library would keep a file by its name and miss an edit while serving.
    const { data, info } = await sharp(await Deno.readFile(file), { ignoreIcc: true })
      .toColourspace("srgb").ensureAlpha().raw().toBuffer({ resolveWithObject: true })
      .catch(() => Promise.reject(unreadableImage(sources[indexes[0]].picture.image)));
    for (const index of indexes) {
      const { picture, tint } = sources[index];
      copyPicture({ ...info, data }, picture, tint, pages[tiles[index].page], tiles[index]);
    }
  }
  return pages;
}

function copyPicture(source: Bitmap, picture: Picture, tint: Tint, page: Bitmap, place: Point): void {
  const { data } = source;
  const transparent = parseInt(picture.image.transparentColor?.slice(-6) ?? "", 16);
  const isTinted = tint.some((factor) => factor !== 1);
  for (let y = -EXTRUSION; y < picture.height + EXTRUSION; y++) {
    const sourceY = picture.y + Math.max(0, Math.min(picture.height - 1, y));
    for (let x = -EXTRUSION; x < picture.width + EXTRUSION; x++) {
      const sourceX = picture.x + Math.max(0, Math.min(picture.width - 1, x));
      if (sourceX < 0 || sourceY < 0 || sourceX >= source.width || sourceY >= source.height) continue;
      const from = (sourceY * source.width + sourceX) * 4;
      if (data[from + 3] === 0 || (data[from] << 16 | data[from + 1] << 8 | data[from + 2]) === transparent) continue;
      const to = ((place.y + y) * page.width + place.x + x) * 4;
      // Tiled tints a translucent pixel as if it lay on white.
      const own = isTinted ? data[from + 3] / 255 : 1;
      for (let channel = 0; channel < 3; channel++) {
        page.data[to + channel] = Math.round((data[from + channel] * own + 255 * (1 - own)) * tint[channel]);
      }
      page.data[to + 3] = Math.round(data[from + 3] * tint[3]);
    }
  }
}
