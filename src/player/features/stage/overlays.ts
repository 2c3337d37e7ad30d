import type { Overlay } from "../../../format/config/stage.ts";
import { addBox } from "./elements.ts";
import { newImage } from "./loading.ts";
import type { StageContext } from "./picture.ts";

/** Sprite sheets over the whole stage. The browser steps through their cells by itself. */
export class Overlays {
  readonly #loops: HTMLElement;
  readonly #once: HTMLElement;
  #looping?: string;

  constructor(readonly context: StageContext, parent: Element) {
    this.#loops = addBox(parent, "overlays");
    this.#once = addBox(parent, "overlays");
  }

  playOnce(overlay: Overlay, ms: number): void {
    const sheet = this.#add(this.#once, overlay);
    this.context.motions.play(sheet, cellsOf(overlay), { ms, easing: "linear" }, () => sheet.remove());
  }

  /** When `still`, each stays on its first cell. */
  loop(overlays: Overlay[], still: boolean): void {
    const wanted = JSON.stringify([overlays, still]);
    if (wanted === this.#looping) return;
    this.#looping = wanted;
    for (const sheet of this.#loops.children) sheet.getAnimations()[0]?.cancel();
    this.#loops.replaceChildren();
    for (const overlay of overlays) {
      const timing = { duration: 1000 * overlay.frames / overlay.fps, iterations: still ? 0 : Infinity };
      this.#add(this.#loops, overlay).animate(cellsOf(overlay), timing);
    }
  }

  #add(box: Element, { image, columns, rows, blend }: Overlay): HTMLElement {
    const sheet = box.appendChild(newImage(this.context.session, image));
    Object.assign(sheet.style, { width: `${columns}00%`, height: `${rows}00%`, mixBlendMode: blend });
    return sheet;
  }
}

function cellsOf({ columns, rows, frames }: Overlay): Keyframe[] {
  return Array.from({ length: frames + 1 }, (_, cell) => ({
    translate: `${cell % columns * -100 / columns}% ${Math.floor(cell / columns) * -100 / rows}%`,
    easing: "step-end",
  }));
}
