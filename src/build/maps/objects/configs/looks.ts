/** Turns a config's layers and animations into what the engine plays, and checks each name and frame. */
import type { Report } from "../../../source/diagnostics.ts";
import { didYouMean } from "../../../source/suggest.ts";
import type { Idle, Looks, SheetAnimation } from "../../../../format/map/object_looks.ts";
import type { ConfigFile } from "./read_config.ts";
import type { AnimationConfig, LayerConfig } from "./schema.ts";
import type { Sheet, Sheets } from "./sheets.ts";

const DEFAULT_REST_MS = 3000;

type Layer = LayerConfig & { key: string; sheet: Sheet };

/** `shared` holds the sheets of all configs, since one may use another's by its key. */
export function looksOf(source: ConfigFile, own: Sheets, shared: Sheets, report: Report): Looks {
  const { config, placeOf } = source;
  const layers = layersOf(source, own, shared, report);
  const checkFrame = (layer: Layer | undefined, frame: number, word: string): void => {
    if (!layer || frame < layer.sheet.frames) return;
    const message = `"${word}" has the frame ${frame}, but the sheet "${layer.key}" has 0 to ${
      layer.sheet.frames - 1
    }.`;
    report.warn(placeOf(word), "unknown-frame", message);
  };
  const animationOf = (name: string, { frames, frameRate, layer: key, loop }: AnimationConfig): SheetAnimation => {
    const layer = key ? layers.findIndex((layer) => layer.key === key) : 0;
    if (layer < 0) {
      const hint = didYouMean(key!, layers.map(({ key }) => key));
      report.warn(placeOf(key!), "unknown-sheet", `The animation "${name}" is for "${key}", which is no layer.${hint}`);
    }
    if (frames.length === 0) report.warn(placeOf(name), "unknown-frame", `The animation "${name}" has no frames.`);
    checkFrame(layers[layer], frames.reduce((a, b) => Math.max(a, b), 0), name);
    const ms = frameRate && frames.length ? 1000 * frames.length / frameRate : 1000;
    return { frames, ms, layer: Math.max(0, layer), loop: loop ?? name === "idle" };
  };
  const animations = new Map(Object.entries(config.animations).map(([name, one]) => [name, animationOf(name, one)]));
  const { animations: idlers = {}, shouldCycle = true, minIdleTime, maxIdleTime } = config.properties.idleAnimations ??
    {};
  const choices: Idle["choices"] = Object.entries(idlers).flatMap(([name, one]) => {
    if (typeof one !== "number") return [{ ...animationOf(name, one), weight: 1 }];
    if (animations.has(name)) return [{ ...animations.get(name)!, weight: one }];
    const message = `Unknown animation "${name}" among the idle ones.${didYouMean(name, animations.keys())}`;
    report.warn(placeOf(name), "unknown-animation", message);
    return [];
  });
  const least = minIdleTime ?? Math.min(DEFAULT_REST_MS, maxIdleTime ?? Infinity);
  const rest: Idle["rest"] = shouldCycle ? [least, Math.max(least, maxIdleTime ?? 2 * least)] : undefined;
  return {
    layers: layers.map((layer) => {
      const { sheet: { frames: _, ...sheet }, defaultFrameIndex: frame = 0, offset: { x = 0, y = 0 } = {} } = layer;
      checkFrame(layer, frame, "defaultFrameIndex");
      return { ...sheet, ...(!layer.useGidAsDefaultFrameIndex && { frame }), x, y };
    }),
    animations: Object.fromEntries(animations),
    ...(choices.length > 0 && { idle: { choices, rest } }),
  };
}

/** If the sprite names no sheet that exists, the config's first one stands in. */
function layersOf({ config, placeOf }: ConfigFile, own: Sheets, shared: Sheets, report: Report): Layer[] {
  const { layers = [], ...base } = config.properties.sprite ?? {};
  const sheets: Sheets = new Map([...shared, ...own]);
  const stated = [base, ...layers.map((layer) => typeof layer === "string" ? { spriteSheet: layer } : layer)];
  return stated.flatMap((layer, index) => {
    let key = layer.spriteSheet;
    if (key !== undefined && !sheets.has(key)) {
      report.warn(placeOf(key), "unknown-sheet", `Unknown sheet "${key}".${didYouMean(key, sheets.keys())}`);
      key = undefined;
    }
    if (index === 0) key ??= [...own.keys()][0];
    const sheet = sheets.get(key!);
    return sheet ? [{ ...layer, key: key!, sheet }] : [];
  });
}
