/** What the picture of a save must know of the stage. */
import type { Photo } from "../../saves/picture.ts";

export const photo: Photo = {
  isMoving: () => document.querySelector(".stage-layer + .stage-layer") !== null,
  // The stage flips, rotates and tints its pictures.
  prepare(pen, element, style, box, turn) {
    if (!element.closest(".stage")) return;
    const { a, b, c, d } = turn.multiplySelf(new DOMMatrix(style.transform));
    pen.filter = `${style.filter} ${pen.filter}`.replaceAll("none", "").trim();
    if (!(element instanceof HTMLImageElement)) return;
    const { offsetWidth: width, offsetHeight: height } = element;
    pen.transform(a, b, c, d, box.x + box.width / 2, box.y + box.height / 2);
    Object.assign(box, { x: -width / 2, y: -height / 2, width, height });
  },
};
