/** What each symbol of a sketch stands for. */
import { createHash } from "node:crypto";
import type { LabelUse } from "../bake/baking.ts";
import { conform } from "../../source/config/conform.ts";
import { isMapping, type Mapping, Origins, own } from "../../source/data/origins.ts";
import type { Position } from "../../source/diagnostics.ts";
import { messageOf } from "../../source/wording.ts";
import { normaliseSymbol, parseRows } from "../../../format/map/ascii_map.ts";
import { HANDLER_NAMES } from "../../../format/map/event_names.ts";
import { withPlaces } from "./read_module.ts";
import { templateSchema, type WrittenTemplate } from "./schema.ts";
import type { Sketch, TemplateFunction } from "./sketch.ts";
import type { Sprites } from "./sprites.ts";

export interface Meaning {
  symbol: string;
  code: number;
  at: Position;
  type?: string;
  isListed: boolean;
  /** What is painted on a tile layer. */
  paint?: { tile: number; layer: string; at: Position };
  /** The properties of each cell's entity. Absent for plain ground, which needs none. */
  properties?: Mapping;
  labels: LabelUse[];
}

export type Legend = Map<string, Meaning>;

const DEFAULT_LAYER = "map";
const CODE_POINTS = 0x110000;

export function readLegend(sketch: Sketch, sprites: Sprites): Legend {
  const legend: Legend = new Map();
  for (const [key, template] of Object.entries(sketch.options.templates)) {
    const at = sketch.origins.placeOf(sketch.options.templates, key)?.key ?? sketch.at("templates");
    const symbol = normaliseSymbol(key);
    if (parseRows(key).flat().length !== 1 || /\s/.test(key)) {
      sketch.report.error(
        at,
        "bad-symbol",
        `A template's symbol is one character and no space, but here it is "${key}".`,
      );
    } else if (legend.has(symbol)) {
      sketch.report.warn(at, "duplicate-template", `Another template already has the symbol "${symbol}".`);
    } else {
      const meaning = meaningOf(sketch, sprites, { symbol, at }, template, (name) => sketch.at("templates", key, name));
      const make = sketch.functions.get(key);
      if (make) tryFunction(sketch, sprites, meaning, make);
      if (sketch.grounds.has(key)) delete meaning.properties;
      legend.set(symbol, meaning);
    }
  }
  return legend;
}

function codeOf(symbol: string): number {
  if ([...symbol].length === 1) return symbol.codePointAt(0)!;
  return CODE_POINTS + createHash("sha256").update(symbol).digest().readUInt32BE();
}

function meaningOf(
  sketch: Sketch,
  sprites: Sprites,
  { symbol, at }: Pick<Meaning, "symbol" | "at">,
  template: WrittenTemplate,
  placeOf: (key: string) => Position,
): Meaning {
  const { sprite, sound, tile, layer = DEFAULT_LAYER, type, properties, ...rest } = template;
  const fields = Object.entries(rest).filter(([key]) => Object.hasOwn(templateSchema.entries, key));
  const labels = fields.filter(([key, name]) => (key === "conversation" || HANDLER_NAMES.includes(key)) && name)
    .map(([key, name]) => ({ name: String(name).trim(), at: placeOf(key), owner: `the template "${symbol}"` }));
  const isEntry = type?.trim().toLowerCase() === "player";
  if (isEntry) sketch.report.error(placeOf("type"), "bad-property", 'Entry points are listed under "entries".');
  return {
    symbol,
    code: codeOf(symbol),
    at,
    type: isEntry ? undefined : type,
    isListed: Boolean(type?.includes("::")),
    paint: tile !== undefined && sprites.hasTileset(placeOf("tile")) ? { tile, layer, at: placeOf("tile") } : undefined,
    properties: {
      ...properties,
      ...Object.fromEntries(fields),
      symbol,
      sprite: sprites.read(sprite, placeOf("sprite")),
      sound: isMapping(sound) ? [sound.preset, sound.seed ?? 0] : sound,
    },
    labels,
  };
}

/** The game calls the function for each cell. Here it is called for the faults, labels and pictures of its answers. */
function tryFunction(sketch: Sketch, sprites: Sprites, meaning: Meaning, make: TemplateFunction): void {
  const { symbol, at } = meaning;
  const cells = sketch.rows.flatMap((symbols, row) =>
    symbols.flatMap((one, column) => one === symbol ? [[column, row] as [number, number]] : [])
  );
  const seen = new Set<string>();
  for (const cell of cells) {
    let value: unknown;
    try {
      const answer = make(cell) ?? {};
      const text = JSON.stringify(answer);
      if (seen.has(text)) continue;
      seen.add(text);
      value = isMapping(answer) ? withPlaces(answer, sketch.source, { ...sketch, origins: new Origins() }) : answer;
    } catch (error) {
      return sketch.report.error(at, "bad-module", `The template "${symbol}" failed at [${cell}]: ${messageOf(error)}`);
    }
    const subject = { value, path: ["templates", symbol], place: { key: at, value: at } };
    const template = conform(templateSchema, subject, sketch) as WrittenTemplate | undefined;
    if (!template) return;
    const { sprite, sound } = template;
    if (isMapping(sound) || Array.isArray(sprite) || own(sprite, "image")) {
      const advice = "Give its sprite as a number, a text or { tile }, and its sound as a text or from createSound.";
      sketch.report.error(at, "bad-property", `The template "${symbol}" is a function. ${advice}`);
    }
    if (template.type || template.tile !== undefined) {
      sketch.report.error(
        at,
        "bad-property",
        `The template "${symbol}" is a function, so it cannot have "type" or "tile".`,
      );
    }
    meaning.labels.push(...meaningOf(sketch, sprites, meaning, template, () => at).labels);
  }
}
