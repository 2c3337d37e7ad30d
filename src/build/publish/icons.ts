/** The icons of a game that is installed from the browser. */
import { join } from "node:path";
import { isGameFile } from "../source/layout/paths.ts";
import { didYouMean } from "../source/suggest.ts";
import { normalisePath } from "../../format/asset_paths.ts";
import type { GameBuild } from "../pages/game_build.ts";
import { DEFAULT_ICON } from "../pages/html/default_icon.ts";
import { contentHash, readBytes } from "../link/output/hashed_files.ts";
import { cachedImage } from "./images.ts";

const USUAL_FILES = ["icon.svg", "icon.png", "apple-touch-icon.png", "favicon.svg", "favicon.png"];
/** Those that Chromium asks for before it offers to install. */
const SIZES = [192, 512];

export interface Icon {
  src: string;
  sizes: string;
  type: string;
}

export async function publishIcons(build: GameBuild): Promise<Icon[]> {
  const source = build.source!;
  const named = source.config.publish?.icon;
  const at = source.locate(["publish", named ? "icon" : "offline"]);
  const file = (named ? [normalisePath(named)] : USUAL_FILES).map((path) => join(source.publicDir, path))
    .find((file) => isGameFile(build.root, file));
  if (named && !file) {
    build.report.warn(at, "missing-file", `There is no file "${named}".${didYouMean(named, source.publicFiles)}`);
  }
  if (build.dry || build.serving) return [];
  const usual = new TextEncoder().encode(DEFAULT_ICON);
  const resizeAll = (bytes: Uint8Array) => Promise.all(SIZES.map((size) => resize(bytes, size)));
  const pictures = await resizeAll((file && readBytes(build, file)) || usual).catch(() => {
    build.report.warn(at, "bad-image", "The icon cannot be read as a picture.");
    return resizeAll(usual);
  });
  return pictures.map((png, index) => {
    const src = `player/icon${SIZES[index]}.${contentHash(png)}.png`;
    build.files.set(src, png);
    return { src, sizes: `${SIZES[index]}x${SIZES[index]}`, type: "image/png" };
  });
}

function resize(bytes: Uint8Array, size: number): Promise<Uint8Array> {
  return cachedImage(["icon", size], bytes, async () => {
    const { default: sharp } = await import("sharp");
    // A picture this small is pixel art.
    const kernel = (await sharp(bytes).metadata()).width <= 64 ? "nearest" : "lanczos3";
    return sharp(bytes).autoOrient().resize(size, size, { fit: "contain", background: "#0000", kernel }).png()
      .toBuffer();
  });
}
