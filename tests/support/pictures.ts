import assert from "node:assert/strict";
import sharp from "sharp";

export async function decode(image: string | Uint8Array) {
  const { data, info } = await sharp(image).toColourspace("srgb").ensureAlpha().raw()
    .toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

type Picture = { width: number; height: number; data: Uint8Array };

/** Counts the pixels in which a premultiplied channel differs by more than `tolerance`. The sizes must be equal. */
export function differingPixels(actual: Picture, expected: Picture, tolerance = 0) {
  assert.deepEqual([actual.width, actual.height], [expected.width, expected.height]);
  const value = ({ data }: Picture, at: number, channel: number) =>
    Math.round((channel < 3 ? data[at + channel] : 255) * data[at + 3] / 255);
  let count = 0;
  for (let at = 0; at < actual.data.length; at += 4) {
    let channel = 0;
    while (channel < 4 && Math.abs(value(actual, at, channel) - value(expected, at, channel)) <= tolerance) channel++;
    if (channel < 4) count++;
  }
  return count;
}
