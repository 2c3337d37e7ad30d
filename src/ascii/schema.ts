/** What a map that is written as text may say. The names and defaults are those of Odyc's `createGame`. */
import * as v from "valibot";
import { HANDLER_NAMES } from "../format/event_names.ts";

export const DEFAULT_COLORS = [
  ...["#212529", "#f8f9fa", "#ced4da", "#228be6", "#fa5252"],
  ...["#fcc419", "#ff922b", "#40c057", "#f06595", "#a52f01"],
];

/** Pixels along a side of a cell, and cells along a side of the screen. */
export const MAX_SIZE = 256;

const numberThat = (fits: (value: number) => boolean, wanted: string) =>
  v.pipe(v.number(wanted), v.check(fits, wanted));

const whole = numberThat((value) => Number.isInteger(value) && value >= 0, "a whole number from 0");
const size = numberThat(
  (value) => Number.isInteger(value) && value >= 1 && value <= MAX_SIZE,
  `a whole number from 1 to ${MAX_SIZE}`,
);
const position = v.array(numberThat(Number.isInteger, "a whole number"));
const line = v.union([v.string(), v.number()]);
const texts = v.union([v.string(), v.number(), v.array(line)]);
const picture = v.object({ tile: v.optional(whole), image: v.optional(v.string()) });
const sprite = v.union([whole, v.string(), v.array(v.string()), picture]);

export const templateSchema = v.object({
  sprite: v.optional(sprite),
  dialog: v.optional(texts),
  sound: v.optional(
    v.union([v.string(), v.array(line), v.object({ preset: v.string(), seed: v.optional(v.number()) })]),
  ),
  solid: v.optional(v.boolean(), true),
  visible: v.optional(v.boolean()),
  foreground: v.optional(v.boolean()),
  end: v.optional(v.union([v.boolean(), v.string(), v.number(), v.array(line)])),
  tile: v.optional(whole),
  layer: v.optional(v.string()),
  type: v.optional(v.string()),
  key: v.optional(v.string()),
  conversation: v.optional(v.string()),
  properties: v.optional(v.record(v.string(), v.unknown())),
  ...Object.fromEntries(HANDLER_NAMES.map((name) => [name, v.optional(v.string())])) as Record<never, never>,
});

const THEME = "Texts are shown in the game's dialogue panel, which the theme in css/ styles.";

/** Odyc's options that have no effect here, each with what does the job instead. */
export const IGNORED_OPTIONS: Readonly<Record<string, string>> = {
  dialogBackground: THEME,
  dialogColor: THEME,
  dialogBorder: THEME,
  messageBackground: THEME,
  messageColor: THEME,
  dialogSpeed: "The player sets the speed of text, from the game's dialogPanel.textSpeed.",
  controls: "All maps share one set of keys, buttons and gestures.",
  filter: "A CSS filter in the theme can change the look of the map's canvas.",
};

export const mapSchema = v.object({
  map: v.optional(v.union([v.string(), v.array(v.string())])),
  templates: v.optional(v.record(v.string(), v.optional(templateSchema, {})), {}),
  player: v.optional(
    v.object({
      sprite: v.optional(sprite),
      position: v.optional(position),
      visible: v.optional(v.boolean(), true),
      speed: v.optional(v.number()),
      onInput: v.optional(v.string()),
      onTurn: v.optional(v.string()),
    }),
    {},
  ),
  entries: v.optional(v.record(v.string(), position), {}),
  movement: v.optional(v.picklist(["grid", "free"]), "grid"),
  title: v.optional(texts),
  colors: v.optional(v.array(v.string()), DEFAULT_COLORS),
  background: v.optional(v.union([whole, v.string()])),
  screenWidth: v.optional(size),
  screenHeight: v.optional(size),
  cellWidth: v.optional(size),
  cellHeight: v.optional(size),
  cameraWidth: v.optional(size),
  cameraHeight: v.optional(size),
  volume: v.optional(numberThat((value) => value >= 0 && value <= 1, "a number from 0 to 1")),
  music: v.optional(v.string()),
  ambient: v.optional(v.string()),
  tileset: v.optional(v.string()),
  ground: v.optional(whole),
  rules: v.optional(v.string()),
  properties: v.optional(v.record(v.string(), v.unknown())),
  ...Object.fromEntries(Object.keys(IGNORED_OPTIONS).map((name) => [name, v.optional(v.unknown())])) as Record<
    never,
    never
  >,
});

export type Options = v.InferOutput<typeof mapSchema>;
export type WrittenTemplate = v.InferOutput<typeof templateSchema>;
export type WrittenSprite = v.InferOutput<typeof sprite>;
