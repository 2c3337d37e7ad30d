/** What Wren code has drawn outside `draw` in the last step. It is saved, so that a load shows the same picture. */
import { type Colour, Renderer, usePen } from "../classes/renderer.ts";
import type { Pen } from "../entities/pen.ts";
import { guard } from "../events/guard.ts";
import type { LiveMap } from "../live_map.ts";

export interface Sketch {
  /** The world's time of the calls. */
  time: number;
  colour: Colour;
  calls: [name: string, colour: Colour, ...args: unknown[]][];
}

/** Forgets the calls of earlier steps. */
export function ageSketch(live: LiveMap): void {
  const [sketch, { time }] = [sketchOf(live), live.world];
  if (sketch && sketch.time !== time) Object.assign(sketch, { time, calls: [] });
}

function sketchOf(live: LiveMap): Sketch | undefined {
  return live.kept.sketch as Sketch | undefined;
}

export function showSketch(live: LiveMap, pen: Pen): void {
  usePen(pen);
  guard(live.game, undefined, "drawing", () => {
    for (const [name, colour, ...args] of sketchOf(live)?.calls ?? []) {
      Renderer.colour_mod = colour;
      (Renderer[name as keyof typeof Renderer] as CallableFunction)(...args);
    }
  });
  usePen();
}
