/** A small picture of whatever the viewport shows: images, canvases, videos and background images. */
import type { Feature } from "../feature.ts";

/** In characters of its data URL, which is what a save pays for it. */
export const MAX_PICTURE_LENGTH = 3000;
const ATTEMPTS = [[192, 0.6], [160, 0.4], [112, 0.3], [64, 0.3]];

/** What a feature tells of a scene that is more than upright pictures in boxes. */
export interface Photo {
  /** Whether taking a picture now would cost an animation some frames. */
  isMoving(): boolean;
  /** Changes the pen, the box to draw into, or `turn`, which the element's children inherit. */
  prepare(
    pen: CanvasRenderingContext2D,
    element: Element,
    style: CSSStyleDeclaration,
    box: DOMRect,
    turn: DOMMatrix,
  ): void;
}

type Source = HTMLImageElement | HTMLCanvasElement | HTMLVideoElement;

/** Undefined if there is nothing to see. */
export function takePicture(features: readonly Feature[]): string | undefined {
  const viewport = document.querySelector("#narrat .viewport");
  const frame = viewport?.getBoundingClientRect();
  if (!viewport || !frame?.width || !frame.height) return;
  const scene = newPen(frame, ATTEMPTS[0][0] * 2);
  scene.fillStyle = getComputedStyle(viewport.closest("#narrat")!).backgroundColor;
  scene.fillRect(0, 0, scene.canvas.width, scene.canvas.height);
  scene.scale(scene.canvas.width / frame.width, scene.canvas.height / frame.height);
  scene.translate(-frame.x, -frame.y);
  try {
    if (!paint(scene, features, viewport, new DOMMatrix())) return;
    for (const [side, quality] of ATTEMPTS) {
      const small = newPen(frame, side);
      small.drawImage(scene.canvas, 0, 0, small.canvas.width, small.canvas.height);
      // Safari cannot write WebP, and gives a PNG in its place.
      let url = small.canvas.toDataURL("image/webp", quality);
      if (!url.startsWith("data:image/webp")) url = small.canvas.toDataURL("image/jpeg", quality);
      if (url.length <= MAX_PICTURE_LENGTH) return url;
    }
  } catch {
    // A browser may forbid reading a canvas. The save is as good without its picture.
  }
}

/** A save may hold anything, and an address in it must not be fetched. */
export function isPicture(url: unknown): url is string {
  return typeof url === "string" && /^data:image\/(webp|jpeg|png);base64,/.test(url);
}

function newPen({ width, height }: DOMRect, side: number): CanvasRenderingContext2D {
  const canvas = document.createElement("canvas");
  canvas.width = Math.ceil(side * width / Math.max(width, height));
  canvas.height = Math.ceil(side * height / Math.max(width, height));
  return Object.assign(canvas.getContext("2d")!, { imageSmoothingQuality: "high" });
}

/** Returns whether anything was drawn. */
function paint(
  pen: CanvasRenderingContext2D,
  features: readonly Feature[],
  element: Element,
  turn: DOMMatrix,
): boolean {
  const style = getComputedStyle(element);
  if (style.display === "none" || style.visibility === "hidden") return false;
  const box = element.getBoundingClientRect();
  pen.save();
  for (const { photo } of features) photo?.prepare(pen, element, style, box, turn);
  pen.globalAlpha *= Number(style.opacity);
  const background = style.backgroundImage.match(/^url\("(.*?)"\)/)?.[1];
  // The page shows this image, so the browser has it at once.
  const behind = background && draw(pen, Object.assign(new Image(), { src: background }), box, style.backgroundSize);
  const itself = element.matches("img, canvas, video") && draw(pen, element as Source, box, style.objectFit);
  const depth = (child: Element): number => Number(getComputedStyle(child).zIndex) || 0;
  const children = [...element.children].sort((a, b) => depth(a) - depth(b))
    .map((child) => paint(pen, features, child, DOMMatrix.fromMatrix(turn)));
  pen.restore();
  return Boolean(behind) || itself || children.includes(true);
}

function draw(pen: CanvasRenderingContext2D, source: Source, box: DOMRect, fit: string): boolean {
  const [width, height] = sizeOf(source);
  // One image from another origin would make the whole canvas unreadable.
  const address = "src" in source ? source.currentSrc || source.src : "data:";
  if (!width || !height || !(address.startsWith("data:") || address.startsWith(`${location.origin}/`))) return false;
  const scales = [box.width / width, box.height / height];
  const even = fit === "cover" ? Math.max(...scales) : fit === "contain" ? Math.min(...scales) : undefined;
  const [wide, high] = even ? [width * even, height * even] : [box.width, box.height];
  pen.save();
  pen.beginPath();
  pen.rect(box.x, box.y, box.width, box.height);
  pen.clip();
  pen.drawImage(source, box.x + (box.width - wide) / 2, box.y + (box.height - high) / 2, wide, high);
  pen.restore();
  return true;
}

function sizeOf(source: Source): [number, number] {
  if (source instanceof HTMLImageElement) return [source.naturalWidth, source.naturalHeight];
  return source instanceof HTMLVideoElement ? [source.videoWidth, source.videoHeight] : [source.width, source.height];
}
