import { DEFAULT_COLORS, MAX_SIZE } from "../../ascii/schema.ts";
import { PALETTE_CHARACTERS } from "../../../../engine/world/ascii/sprites.ts";
import { parseRows } from "../../../../format/map/ascii_map.ts";
import type { Linking } from "../linking.ts";
import type { ConfigFile } from "./read_config.ts";
import type { Sheet } from "./sheets.ts";

/** Publishes a `sprite` that is a colour of the default palette, or rows of them, as a sheet of one frame. */
export async function paintSheet({ maps, report }: Linking, source: ConfigFile): Promise<Sheet | undefined> {
  const { file, config: { sprite }, placeOf } = source;
  const rows = typeof sprite === "number"
    ? [[DEFAULT_COLORS[sprite]]]
    : parseRows([sprite].flat().join("\n")).map((row) =>
      row.map((mark) => DEFAULT_COLORS[PALETTE_CHARACTERS.indexOf(mark)])
    );
  const [width, height] = [rows.reduce((most, row) => Math.max(most, row.length), 0), rows.length];
  if (Math.max(width, height) > MAX_SIZE || !rows.flat().some(Boolean)) {
    const message = `"sprite" must name an image, or be up to ${MAX_SIZE} rows and columns of the colours 0 to 9.`;
    return void report.error(placeOf("sprite"), "bad-sprite", message);
  }
  const pixels = new DataView(new ArrayBuffer(4 * width * height));
  for (const [y, row] of rows.entries()) {
    row.forEach((color, x) => color && pixels.setUint32(4 * (y * width + x), parseInt(`${color.slice(1)}ff`, 16)));
  }
  const { default: sharp } = await import("sharp");
  const path = `${file}.png`;
  maps.images.set(
    path,
    await sharp(new Uint8Array(pixels.buffer), { raw: { width, height, channels: 4 } }).png().toBuffer(),
  );
  return { path, width, height, columns: 1, frames: 1 };
}
