/** The weight of the example game's art and sound. */
import { join } from "node:path";
import { PROJECT } from "../tests/support/files.ts";
import { type Figure, sizeFigure } from "./support/figures.ts";
import { readSite } from "./support/visit.ts";

const ART = /\.(png|jpe?g|gif|webp|avif|svg|mp3|m4a|aac|og[ga]|opus|wav|flac|mp4|webm|woff2?|[ot]tf)$/i;
const ART_BUDGET = 2_000_000;

export default function example(): Figure[] {
  const files = [...readSite(join(PROJECT, "content"))].filter(([path]) => ART.test(path));
  const bytes = files.reduce((sum, [, content]) => sum + content.length, 0);
  return [sizeFigure("The example's art and sound", bytes, ART_BUDGET)];
}
