/** Makes pictures smaller. */
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Cache, defaultCacheFolder, digest, digestOfFile } from "../source/cache.ts";

export const OPTIMIZABLE = /\.(png|jpe?g)$/i;

const USUAL_QUALITY = 82;
/** A picture with no more colours than this is drawn, not painted, and any loss would show. */
const MOST_COLOURS_OF_PIXEL_ART = 256;
const LARGEST_WEBP_SIDE = 16_383;

/** Stands for the version of sharp, which takes long to load and is not needed while the cache has everything. */
let encoder: string | undefined;

export interface ImageRequest {
  /** Whether its pixels are data, as those of a mask or an atlas are. */
  isExact: boolean;
  quality?: number;
}

/** The picture as WebP, or undefined if that would be larger or look different. Throws if it cannot be read. */
export async function optimizeImage(bytes: Uint8Array, request: ImageRequest): Promise<Uint8Array | undefined> {
  const webp = await cachedImage(["webp", request], bytes, () => toWebp(bytes, request));
  return webp.length > 0 && webp.length < bytes.length ? webp : undefined;
}

/** `recipe` holds all else that decides the result. */
export async function cachedImage(
  recipe: unknown,
  bytes: Uint8Array,
  make: () => Promise<Uint8Array>,
): Promise<Uint8Array> {
  const cache = new Cache<Uint8Array>(join(defaultCacheFolder(), "images"));
  // Another version of the encoders, or of the code that calls them, gives other bytes.
  encoder ??= digestOfFile(fileURLToPath(new URL("../package.json", import.meta.resolve("sharp"))));
  const key = JSON.stringify([recipe, encoder, [make, toWebp, hasOwnRules, isPainted].join(), digest(bytes)]);
  const known = cache.read(key);
  if (known) return known;
  const made = new Uint8Array(await make());
  cache.write(key, made);
  return made;
}

/** Empty for a picture that WebP cannot stand in for. */
async function toWebp(bytes: Uint8Array, { isExact, quality }: ImageRequest): Promise<Uint8Array> {
  const { default: sharp } = await import("sharp");
  const { format, width, height, depth, space } = await sharp(bytes).metadata();
  const fits = Math.max(width, height) <= LARGEST_WEBP_SIDE && depth === "uchar" && space !== "cmyk";
  const converts = format === "png" ? !hasOwnRules(bytes) : format === "jpeg" && !isExact;
  if (!fits || !converts) return new Uint8Array();
  const image = sharp(bytes).autoOrient().keepIccProfile();
  const isLossy = format === "jpeg" ||
    (quality !== undefined && !isExact && isPainted(await sharp(bytes).ensureAlpha().raw().toBuffer()));
  const options = isLossy
    ? { quality: quality ?? USUAL_QUALITY, smartSubsample: true }
    : { lossless: true, exact: true };
  return await image.webp(options).toBuffer();
}

/** Whether a PNG is animated, or has a gamma or colours of its own: browsers follow those, and the decoder does not. */
function hasOwnRules(bytes: Uint8Array): boolean {
  const png = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks = new Map<string, number>();
  for (let at = 8; at + 12 <= png.length; at += 12 + png.readUInt32BE(at)) {
    chunks.set(png.toString("latin1", at + 4, at + 8), png.readUInt32BE(at + 8));
  }
  const usualGamma = 45_455;
  const hasGamma = (chunks.get("gAMA") ?? usualGamma) !== usualGamma && !chunks.has("sRGB");
  return chunks.has("acTL") || chunks.has("cICP") || hasGamma;
}

function isPainted(pixels: Buffer): boolean {
  const colours = new Set<number>();
  for (let at = 0; at + 4 <= pixels.length; at += 4) {
    if (colours.add(pixels.readUInt32LE(at)).size > MOST_COLOURS_OF_PIXEL_ART) return true;
  }
  return false;
}
