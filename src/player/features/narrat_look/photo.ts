import type { Photo } from "../../saves/picture.ts";

/** A save's picture shows a background as the screen does: at its own size, from the top left corner. */
export const photo: Photo = {
  isMoving: () => false,
  prepare(pen, element, { backgroundImage, backgroundSize }, box) {
    const src = backgroundImage.match(/^url\("(.*?)"\)/)?.[1];
    if (!src || backgroundSize !== "auto" || !(element instanceof HTMLElement)) return;
    const { naturalWidth, naturalHeight } = Object.assign(new Image(), { src });
    const scale = box.width / element.offsetWidth;
    const [width, height] = [naturalWidth * scale, naturalHeight * scale];
    // A smaller picture repeats on the screen, and is better stretched than shown once.
    if (!(width >= box.width && height >= box.height)) return;
    pen.beginPath();
    pen.rect(box.x, box.y, box.width, box.height);
    pen.clip();
    Object.assign(box, { width, height });
  },
};
