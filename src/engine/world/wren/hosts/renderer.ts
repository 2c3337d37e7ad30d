/** Astro's code also draws in `update`. Such calls are noted, and shown over the map until the next step. */
import { activeMap } from "../../classes/active.ts";
import { type Colour, isDrawing, Renderer as Direct, Sprite } from "../../classes/renderer.ts";
import { ageSketch, type Sketch } from "../sketch.ts";

const sketch = (): Sketch => (activeMap().kept.sketch ??= { time: 0, colour: "#fff", calls: [] }) as Sketch;

const calls = Object.entries(Direct).filter(([name]) => name.startsWith("draw_")).map(([name, draw]) => [
  name,
  (...args: unknown[]): void => {
    if (isDrawing()) return (draw as CallableFunction)(...args);
    ageSketch(activeMap());
    const { colour, calls } = sketch();
    // One sprite may be drawn twice, and changed in between.
    calls.push([name, colour, ...args.map((arg) => arg instanceof Sprite ? { ...arg } : arg)]);
  },
]);

/** The values of `renderer_config`. They choose nothing in a browser. */
const SETTINGS = [
  ...[1, 2, 4, 8, 16, 32].map((samples) => [`MSAA_${samples}X`, samples]),
  ...["IMMEDIATE", "VSYNC", "TRIPLE_BUFFER"].map((name, index) => [`SCREEN_MODE_${name}`, index]),
  ...["NEAREST", "LINEAR"].map((name, index) => [`FILTER_TYPE_${name}`, index]),
];

/** The bits of an index are its red, green and blue. */
const COLOURS = "BLACK RED GREEN YELLOW BLUE PURPLE CYAN WHITE".split(" ")
  .map((name, bits) => [`COLOUR_${name}`, [bits & 1, bits >> 1 & 1, bits >> 2, 1]]);

export const Renderer: typeof Direct = {
  ...Object.fromEntries([...calls, ...SETTINGS, ...COLOURS]),
  /** A texture is the path of a picture. */
  draw_texture: (path: string, x: number, y: number): void => Renderer.draw_sprite(path, x, y),
  draw_texture_part: (path: string, x: number, y: number, ...part: number[]): void =>
    Renderer.draw_sprite(new Sprite(path, ...part), x, y),
  COLOUR_DEFAULT: [1, 1, 1, 1],
  get colour_mod(): Colour {
    return isDrawing() ? Direct.colour_mod : sketch().colour;
  },
  set colour_mod(colour: Colour) {
    if (isDrawing()) Direct.colour_mod = colour;
    else sketch().colour = colour;
  },
};
