/** Reads an object's config, whether it is data or a module, and checks its shape. */
import { join } from "node:path";
import * as v from "valibot";
import { describeExpected } from "../../../source/config/describe.ts";
import type { Key } from "../../../source/data/origins.ts";
import { DATA_FILE, readData } from "../../../source/data/read.ts";
import { type Position, startOf } from "../../../source/diagnostics.ts";
import { findWords, reread } from "../../../source/places.ts";
import { didYouMean } from "../../../source/suggest.ts";
import { messageOf } from "../../../source/wording.ts";
import { configOf } from "../../../../engine/world/objects/configs.ts";
import type { LoadModule } from "../../../../engine/world/part.ts";
import { HANDLER_NAMES } from "../../../../format/map/event_names.ts";
import type { Linking } from "../linking.ts";
import { FIELD_KEYS, type ObjectConfig, objectSchema, TYPE_KEYS } from "./schema.ts";

export interface ConfigFile {
  /** From the game folder. */
  file: string;
  config: ObjectConfig;
  /** Where the last of these words stands, after the others. */
  placeOf(...words: Key[]): Position;
}

export const isHandlerKey = (key: string): boolean => /^on[A-Z]/.test(key);

/** Whatever is not about looks or handlers becomes a field of the type's entities. */
export function fieldsIn(config: ObjectConfig): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(config).filter(([key, value]) =>
      !Object.hasOwn(TYPE_KEYS, key) && !isHandlerKey(key) && typeof value !== "function"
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
      `"${file}" failed to load: ${messageOf(error)}`,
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
  const source = reread(path);
  const placeOf = (...words: Key[]): Position => findWords(source, ...words);
  const { success, output, issues = [] } = v.safeParse(objectSchema, read.value);
  for (const issue of issues) {
    const name = v.getDotPath(issue);
    const message = `${name ? `"${name}"` : "The config"} must be ${describeExpected(issue)}, not ${issue.received}.`;
    report.error(
      placeOf(...issue.path?.flatMap(({ key }) => typeof key === "string" ? key : []) ?? []),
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
  for (const name of Object.keys(fieldsIn(output)).filter((name) => !Object.hasOwn(FIELD_KEYS, name))) {
    const hint = name.length > 5 && didYouMean(name, Object.keys(objectSchema.entries));
    if (hint) report.warn(placeOf(name), "unknown-key", `Unknown key "${name}".${hint}`);
  }
  return { file, config: output, placeOf };
}
