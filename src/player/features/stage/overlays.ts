import type { Overlay } from "../../../format/config_stage.ts";
import { addBox } from "./elements.ts";
import { newImage } from "./loading.ts";
import type { Crew } from "./picture.ts";

/** Sprite sheets over the whole stage. The browser steps through their cells by itself. */
export class Overlays {
  readonly #box: HTMLElement;
  #loops = new Map<string, HTMLElement>();

  constructor(readonly crew: Crew, parent: Element) {
    this.#box = addBox(parent, "overlays");
  }

  playOnce(overlay: Overlay, ms: number): void {
    const sheet = this.#add(overlay);
    this.crew.motions.play(sheet, cellsOf(overlay), { ms, easing: "linear" }, () => sheet.remove());
  }

  /** Those that were looping go on undisturbed. When `still`, each stays on its first cell. */
  loop(overlays: Overlay[], still: boolean): void {
    const before = this.#loops;
    this.#loops = new Map();
    for (const overlay of overlays) {
      const key = JSON.stringify([overlay, still]);
      const sheet = before.get(key) ?? this.#add(overlay);
      const timing = { duration: 1000 * overlay.frames / overlay.fps, iterations: Infinity };
      if (!before.delete(key) && !still) sheet.animate(cellsOf(overlay), timing);
      this.#loops.set(key, this.#box.appendChild(sheet));
    }
    for (const sheet of before.values()) {
      sheet.getAnimations()[0]?.cancel();
      sheet.remove();
    }
  }

  #add({ image, columns, rows, blend }: Overlay): HTMLElement {
    const sheet = this.#box.appendChild(newImage(this.crew.session, image));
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
