import type { Distortion } from "../../../format/config/stage.ts";
import { addFilter, setAttributes } from "./elements.ts";
import type { Timing } from "./motions.ts";
import type { StageContext } from "./picture.ts";
import { Wobble } from "./wobble.ts";

const WAVE_PIXELS = 64;

/** Shifts the points of the background by a normal map, which is tiled and drifts. */
export class Distorter {
  readonly #wobble: Wobble;
  readonly #map: Element;
  #preset?: Distortion;

  constructor(readonly context: StageContext, scenery: HTMLElement) {
    const { css, steps: [map, , shift] } = addFilter(
      scenery.parentElement!,
      "<feImage preserveAspectRatio=none /><feTile />" +
        "<feDisplacementMap in=SourceGraphic xChannelSelector=R yChannelSelector=G />",
    );
    this.#map = map;
    this.#wobble = new Wobble(context.motions, (strength, seconds) => {
      // The picture grows by what its edges may lose.
      Object.assign(scenery.style, { filter: strength ? css : "", scale: 1 + 4 * strength });
      const { scale, speed } = this.#preset!;
      // A tile has to lie within the picture wherever it has drifted to.
      const [width, height] = [scenery.offsetWidth, scenery.offsetHeight]
        .map((side) => Math.floor(side / Math.max(scale, 2)));
      const phase = Math.abs(seconds * speed) % 1;
      setAttributes(map, { width, height, x: Math.floor(phase * width), y: Math.floor(phase * height) });
      setAttributes(shift, { scale: 2 * strength * scenery.offsetWidth });
    });
  }

  /** Without a preset, the last one dies down. */
  set(preset: Distortion | undefined, timing?: Timing): void {
    if (preset) {
      const href = this.context.session.imageUrl(preset.normalMap) ?? (waves ??= drawWaves());
      setAttributes(this.#map, { href });
      this.#preset = preset;
    }
    if (timing) this.#wobble.glide(preset?.strength ?? 0, timing);
    else this.#wobble.jump(preset?.strength ?? 0);
  }
}

let waves: string | undefined;

/** Red swings from row to row, and green from column to column. */
function drawWaves(): string {
  const canvas = document.createElement("canvas");
  canvas.width = canvas.height = WAVE_PIXELS;
  const pen = canvas.getContext("2d")!;
  pen.globalCompositeOperation = "lighter";
  for (let at = 0; at < WAVE_PIXELS; at++) {
    const wave = 128 + 127 * Math.sin(2 * Math.PI * at / WAVE_PIXELS);
    pen.fillStyle = `rgb(${wave},0,0)`;
    pen.fillRect(0, at, WAVE_PIXELS, 1);
    pen.fillStyle = `rgb(0,${wave},0)`;
    pen.fillRect(at, 0, 1, WAVE_PIXELS);
  }
  return canvas.toDataURL();
}
