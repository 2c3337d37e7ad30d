/** Reads an object's config, whether it is data or a module, and checks its shape. */
import { join } from "node:path";
import * as v from "valibot";
import { DATA_FILE, readData } from "../../content/data/read.ts";
import { type Position, Report, startOf } from "../../content/diagnostics.ts";
import { didYouMean } from "../../content/suggest.ts";
import { readText } from "../../content/text.ts";
import { configOf } from "../../engine/world/objects/configs.ts";
import type { LoadModule } from "../../engine/world/part.ts";
import { HANDLER_NAMES } from "../../format/event_names.ts";
import type { Linking } from "../linking.ts";

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const positive = v.pipe(v.number(), v.finite(), v.gtValue(0));
const time = v.pipe(v.number(), v.finite(), v.minValue(0));
const maybe = v.optional;

const sheets = v.record(
  v.string(),
  v.object({
    fileName: maybe(v.string()),
    frameDimensions: maybe(v.object({ width: positive, height: positive })),
    type: maybe(v.picklist(["spritesheet", "image"])),
  }),
);
const animation = v.object({
  frames: maybe(v.array(count), []),
  frameRate: maybe(positive),
  layer: maybe(v.string()),
  loop: maybe(v.boolean()),
});
const layer = v.object({
  spriteSheet: maybe(v.string()),
  defaultFrameIndex: maybe(count),
  useGidAsDefaultFrameIndex: maybe(v.boolean()),
  offset: maybe(v.object({ x: maybe(v.number()), y: maybe(v.number()) })),
});
const KNOWN = {
  spriteSheets: maybe(sheets),
  spritesheets: maybe(sheets),
  animations: maybe(v.record(v.string(), animation), {}),
  properties: maybe(
    v.object({
      sprite: maybe(v.object({ ...layer.entries, layers: maybe(v.array(v.union([v.string(), layer]))) })),
      idleAnimations: maybe(v.object({
        animations: maybe(v.record(v.string(), v.union([time, animation])), {}),
        shouldCycle: maybe(v.boolean()),
        minIdleTime: maybe(time),
        maxIdleTime: maybe(time),
      })),
    }),
    {},
  ),
  state: maybe(v.record(v.string(), v.unknown())),
  events: maybe(v.record(v.string(), v.union([v.string(), v.function()])), {}),
  render: maybe(v.function()),
};
const FIELDS = {
  solid: maybe(v.boolean()),
  visible: maybe(v.boolean()),
  foreground: maybe(v.boolean()),
  hidden: maybe(v.boolean()),
  conversation: maybe(v.string()),
  sprite: v.nullish(v.union([count, v.string(), v.array(v.string())])),
  flavorText: maybe(v.string()),
  dialog: v.nullish(v.union([v.string(), v.array(v.string())])),
};
const SCHEMA = v.looseObject({ ...KNOWN, ...FIELDS });

export type Config = v.InferOutput<typeof SCHEMA>;
export type LayerConfig = v.InferOutput<typeof layer>;
export type AnimationConfig = v.InferOutput<typeof animation>;

export interface ConfigFile {
  /** From the game folder. */
  file: string;
  config: Config;
  /** Where a word first occurs in the file, else its start. */
  placeOf(word: string): Position;
}

export const isHandlerKey = (key: string): boolean => /^on[A-Z]/.test(key);

/** Whatever is not about looks or handlers becomes a field of the type's entities. */
export function fieldsIn(config: Config): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(config).filter(([key, value]) =>
      !Object.hasOwn(KNOWN, key) && !isHandlerKey(key) && typeof value !== "function"
    ),
  );
}

/** Gives what `work` gets from a module, or reports why the module did not load. */
export function loadOrReport<T>({ root, report }: Linking, file: string, work: () => T): { value: T } | undefined {
  try {
    return { value: work() };
  } catch (error) {
    report.error(
      startOf(join(root, file)),
      "bad-module",
      `"${file}" failed to load: ${(error as Error)?.message ?? error}`,
    );
  }
}

export function readConfig(linking: Linking, file: string, load: LoadModule): ConfigFile | undefined {
  const { root, report } = linking;
  const path = join(root, file);
  const read = DATA_FILE.test(file)
    ? { value: readData(path, report) ?? {} }
    : loadOrReport(linking, file, () => configOf(load, file));
  if (!read) return undefined;
  const placeOf = (word: string): Position => findWord(path, word);
  const { success, output, issues = [] } = v.safeParse(SCHEMA, read.value);
  for (const issue of issues) {
    const name = v.getDotPath(issue);
    const message = `${name ? `"${name}"` : "The config"} must be ${issue.expected ?? "whole"}, not ${issue.received}.`;
    report.error(
      placeOf(String(issue.path?.findLast(({ key }) => typeof key === "string")?.key)),
      "bad-config",
      message,
    );
  }
  if (!success) return undefined;
  for (const name of [...Object.keys(output).filter(isHandlerKey), ...Object.keys(output.events)]) {
    if (HANDLER_NAMES.includes(name)) continue;
    const hint = didYouMean(name, HANDLER_NAMES);
    report.warn(placeOf(name), "unknown-event", `"${name}" is no event, so it never runs.${hint}`);
  }
  for (const name of Object.keys(fieldsIn(output)).filter((name) => !Object.hasOwn(FIELDS, name))) {
    const hint = name.length > 5 && didYouMean(name, Object.keys(SCHEMA.entries));
    if (hint) report.warn(placeOf(name), "unknown-key", `Unknown key "${name}".${hint}`);
  }
  return { file, config: output, placeOf };
}

function findWord(file: string, word: string): Position {
  const lines = readText(file, new Report()).text.split("\n");
  const line = lines.findIndex((text) => text.includes(word));
  return line < 0 ? startOf(file) : { file, line: line + 1, column: lines[line].indexOf(word) + 1 };
}
