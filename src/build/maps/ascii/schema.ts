/** What a map that is written as text may say. The names and defaults are those of Odyc's `createGame`. */
import * as v from "valibot";
import { about } from "../../source/schema/parts.ts";
import { HANDLER_NAMES } from "../../../format/map/event_names.ts";

export const DEFAULT_COLORS = [
  ...["#212529", "#f8f9fa", "#ced4da", "#228be6", "#fa5252"],
  ...["#fcc419", "#ff922b", "#40c057", "#f06595", "#a52f01"],
];

/** Pixels along a side of a cell, and cells along a side of the screen. */
export const MAX_SIZE = 256;

const wholeThat = (wanted: string) => v.pipe(v.number(wanted), v.integer(wanted));
const within = (number: v.GenericSchema<number>, least: number, most: number, wanted: string) =>
  v.pipe(number, v.minValue(least, wanted), v.maxValue(most, wanted));

const WHOLE = "a whole number from 0";
const SIZE = `a whole number from 1 to ${MAX_SIZE}`;
const SHARE = "a number from 0 to 1";

const whole = v.pipe(wholeThat(WHOLE), v.minValue(0, WHOLE));
const size = within(wholeThat(SIZE), 1, MAX_SIZE, SIZE);
const position = v.array(wholeThat("a whole number"));
const handler = about("A label that runs on this event. It gets the entity's id.", v.optional(v.string()));
const line = v.union([v.string(), v.number()]);
const texts = v.union([v.string(), v.number(), v.array(line)]);
const picture = v.object({
  tile: about("A tile of the map's tileset.", v.optional(whole)),
  image: about("A picture beside the map or in public/.", v.optional(v.string())),
});
const sprite = v.union([whole, v.string(), v.array(v.string()), picture]);

export const templateSchema = v.object({
  sprite: about("A palette index, rows of palette characters, a picture, or a tile.", v.optional(sprite)),
  dialog: about("A text or a list of texts, said on a touch.", v.optional(texts)),
  sound: about(
    "An audio id, a file in public/, or a preset with an optional seed.",
    v.optional(
      v.union([
        v.string(),
        v.array(line),
        v.object({
          preset: about("The name of a preset, such as HIT.", v.string()),
          seed: about("Picks one of the preset's variants.", v.optional(v.number())),
        }),
      ]),
    ),
  ),
  solid: about("Whether it blocks the way.", v.optional(v.boolean(), true)),
  visible: about("Whether it is drawn. It is, unless this is false.", v.optional(v.boolean())),
  foreground: about("Whether it is drawn over the player.", v.optional(v.boolean())),
  end: about(
    "Last words, or true for none. The story is then over.",
    v.optional(v.union([v.boolean(), v.string(), v.number(), v.array(line)])),
  ),
  tile: about("A tile of the tileset to paint here.", v.optional(whole)),
  layer: about("The layer that the tile is painted on. By default map.", v.optional(v.string())),
  type: about("An object module, a built-in type or a class.", v.optional(v.string())),
  key: about("What scripts and code call it.", v.optional(v.string())),
  conversation: about("The label that runs when the player uses it.", v.optional(v.string())),
  properties: about("As on an object in Tiled.", v.optional(v.record(v.string(), v.unknown()))),
  ...Object.fromEntries(HANDLER_NAMES.map((name) => [name, handler])) as Record<never, never>,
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
  map: about("The rows, with one symbol a cell.", v.optional(v.union([v.string(), v.array(v.string())]))),
  templates: about(
    "What each symbol stands for.",
    v.optional(v.record(v.string(), v.optional(templateSchema, {})), {}),
  ),
  player: about(
    "The player's look and start.",
    v.optional(
      v.object({
        sprite: about("A palette index, rows of palette characters, a picture, or a tile.", v.optional(sprite)),
        position: about("The cell to start on, as column and row from 0.", v.optional(position)),
        visible: about("Whether the player is drawn.", v.optional(v.boolean(), true)),
        speed: about("The speed of free movement.", v.optional(v.number())),
        onInput: about("A label that runs on each input.", v.optional(v.string())),
        onTurn: about("A label that runs on each turn.", v.optional(v.string())),
      }),
      {},
    ),
  ),
  entries: about("Entry points by name, each as column and row.", v.optional(v.record(v.string(), position), {})),
  movement: about(
    "Whether the player moves cell by cell, or freely.",
    v.optional(v.picklist(["grid", "free"]), "grid"),
  ),
  title: about("Shown when the map is first entered.", v.optional(texts)),
  colors: about("The palette, as CSS colours.", v.optional(v.array(v.string()), DEFAULT_COLORS)),
  background: about("A palette index or a CSS colour.", v.optional(v.union([whole, v.string()]))),
  screenWidth: about("The cells across the screen. By default 8.", v.optional(size)),
  screenHeight: about("The cells down the screen. By default 8.", v.optional(size)),
  cellWidth: about("A cell's width in pixels. By default 8, or the tileset's.", v.optional(size)),
  cellHeight: about("A cell's height in pixels. By default 8, or the tileset's.", v.optional(size)),
  cameraWidth: about("The camera follows once the player leaves a box of so many cells across.", v.optional(size)),
  cameraHeight: about("The camera follows once the player leaves a box of so many cells down.", v.optional(size)),
  volume: about(
    "At 0.5 the map's sounds are as loud as the player's settings say.",
    v.optional(within(v.number(SHARE), 0, 1, SHARE)),
  ),
  music: about("The map's music.", v.optional(v.string())),
  ambient: about("The map's ambience.", v.optional(v.string())),
  tileset: about("A Tiled tileset beside the map.", v.optional(v.string())),
  ground: about("The tile that lies under every cell.", v.optional(whole)),
  rules: about("A file of automapping rules beside the map.", v.optional(v.string())),
  properties: about("As on a map in Tiled.", v.optional(v.record(v.string(), v.unknown()))),
  ...Object.fromEntries(
    Object.entries(IGNORED_OPTIONS).map((
      [name, advice],
    ) => [name, about(`No effect. ${advice}`, v.optional(v.unknown()))]),
  ) as Record<
    never,
    never
  >,
});

export type WrittenMap = v.InferOutput<typeof mapSchema>;
export type WrittenTemplate = v.InferOutput<typeof templateSchema>;
export type WrittenSprite = v.InferOutput<typeof sprite>;
