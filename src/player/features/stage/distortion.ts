import type { Distortion } from "../../../format/config_stage.ts";
import { addFilter, setAttributes } from "./elements.ts";
import type { Timing } from "./motions.ts";
import type { Crew } from "./picture.ts";
import { Wobble } from "./wobble.ts";

const WAVE_PIXELS = 64;

/** Shifts the points of the background by a normal map, which is tiled and drifts. */
export class Distorter {
  readonly #wobble: Wobble;
  readonly #map: Element;
  #preset?: Distortion;

  constructor(readonly crew: Crew, scenery: HTMLElement) {
    const { css, steps: [map, , shift] } = addFilter(
      scenery.parentElement!,
      "<feImage preserveAspectRatio=none /><feTile />" +
        "<feDisplacementMap in=SourceGraphic xChannelSelector=R yChannelSelector=G />",
    );
    this.#map = map;
    this.#wobble = new Wobble(crew.motions, (strength, seconds) => {
      // The picture grows by what its edges may lose.
      Object.assign(scenery.style, { filter: strength ? css : "", scale: strength ? 1 + 4 * strength : "" });
      const { scale, speed } = this.#preset!;
      // A tile has to lie within the picture wherever it has drifted to.
      const [width, height] = [scenery.offsetWidth, scenery.offsetHeight]
        .map((side) => Math.floor(side / Math.max(scale, 2)));
      const phase = (seconds * speed % 1 + 1) % 1;
      setAttributes(map, { width, height, x: Math.floor(phase * width), y: Math.floor(phase * height) });
      setAttributes(shift, { scale: 2 * strength * scenery.offsetWidth });
    });
  }

  /** Without a preset, the last one dies down. */
  set(preset: Distortion | undefined, timing?: Timing): void {
    if (preset) {
      const href = this.crew.session.imageUrl(preset.normalMap) ?? (waves ??= drawWaves());
      if (href !== this.#map.getAttribute("href")) setAttributes(this.#map, { href });
      this.#preset = preset;
    }
    if (timing) this.#wobble.glide(preset?.strength ?? 0, timing);
    else this.#wobble.jump(preset?.strength ?? 0);
  }
}

let waves: string | undefined;

function drawWaves(): string {
  const canvas = Object.assign(document.createElement("canvas"), { width: WAVE_PIXELS, height: WAVE_PIXELS });
  const image = new ImageData(WAVE_PIXELS, WAVE_PIXELS);
  const wave = (at: number): number => 128 + 127 * Math.sin(2 * Math.PI * at / WAVE_PIXELS);
  for (let at = 0; at < WAVE_PIXELS ** 2; at++) {
    image.data.set([wave(Math.floor(at / WAVE_PIXELS)), wave(at), 0, 255], at * 4);
  }
  canvas.getContext("2d")!.putImageData(image, 0, 0);
  return canvas.toDataURL();
}
