import * as v from "valibot";
import { type EntryPosition, isMapping, type Key, type Mapping, own, type Reading } from "../data/origins.ts";
import { nameOrId } from "../schema/parts.ts";
import { didYouMean } from "../suggest.ts";
import { describeInvalid, describePath } from "./describe.ts";

type Schema = v.GenericSchema;
type Optional = v.OptionalSchema<Schema, unknown>;

/** A value on its way through a schema. */
export interface Subject {
  value: unknown;
  path: readonly Key[];
  place: EntryPosition;
}

/**
 * Fits a value to a schema, and reports every fault. valibot alone would give up on the whole value; here a faulty
 * part falls back to its default, or takes with it only the nearest entry that cannot do without it.
 * Gives `undefined` if nothing is left.
 */
export function conform(schema: Schema, subject: Subject, reading: Reading): unknown {
  const { value, path, place } = subject;
  if (schema.type === "optional") return conformOptional(schema as Optional, subject, reading);
  const shape = shapeFor(schema, value);
  if (shape && "entries" in shape) return conformObject(shape.entries as Record<string, Schema>, subject, reading);
  if (shape && "value" in shape) return conformRecord(shape.value as Schema, subject, reading);
  if (shape && "item" in shape) return conformList(shape.item as Schema, subject, reading);
  const result = v.safeParse(schema, value);
  // valibot takes a list for a mapping whose keys are 0, 1 and so on.
  if (result.success && Array.isArray(value) && shapeFor(schema, {})) {
    reading.report.warn(
      place.value,
      "invalid-config",
      `${describePath(path)} should be keys with values, but is a list.`,
    );
  }
  if (result.success) return result.output;
  reading.report.error(place.value, "invalid-config", describeInvalid(path, value, schema, result.issues[0]));
  reading.origins.refused.push({ path, at: place.value });
  return undefined;
}

/** The schema, or the member of a union, that is a container of the value's kind. */
function shapeFor(schema: Schema, value: unknown): Schema | undefined {
  const kinds = Array.isArray(value) ? ["array"] : isMapping(value) ? ["object", "record"] : [];
  const options = schema.type === "union" ? (schema as v.UnionSchema<Schema[], undefined>).options : [schema];
  return options.find(({ type }) => kinds.includes(type));
}

function conformOptional(schema: Optional, subject: Subject, reading: Reading): unknown {
  const written = (subject.value ?? null) === null ? undefined : conform(schema.wrapped, subject, reading);
  if (written !== undefined || schema.default === undefined) return written;
  return conform(schema.wrapped, { ...subject, value: schema.default }, reading);
}

function child({ value, path, place }: Subject, key: Key, { origins }: Reading): Subject {
  return { value: own(value, key), path: [...path, key], place: origins.placeOf(value as object, key) ?? place };
}

function conformObject(entries: Record<string, Schema>, subject: Subject, reading: Reading): Mapping | undefined {
  const { origins, report } = reading;
  const input = subject.value as Mapping;
  const output: Mapping = {};
  let isComplete = true;
  for (const key of new Set([...Object.keys(input), ...Object.keys(entries)])) {
    const entry = child(subject, key, reading);
    const schema = own(entries, key) as Schema | undefined;
    if (!schema) {
      const hint = didYouMean(key, Object.keys(entries));
      report.warn(entry.place.key, "unknown-key", `Unknown key "${key}" in ${describePath(subject.path)}.${hint}`);
      origins.copy(input, key, output);
    } else if (entry.value === undefined && schema.type !== "optional") {
      report.error(subject.place.key, "invalid-config", `${describePath(subject.path)} needs the key "${key}".`);
      origins.refused.push({ path: entry.path, at: subject.place.key });
      isComplete = false;
    } else {
      const filled = "defaultsToId" in schema ? v.optional(nameOrId.wrapped, idOf(subject)) : schema;
      const value = conform(filled, entry, reading);
      if (value !== undefined) origins.set(output, key, value, origins.placeOf(input, key));
      else if (schema.type !== "optional") isComplete = false;
    }
  }
  return isComplete ? output : undefined;
}

/** An entry of a mapping is known by its key, and one of a list by its `id`. */
function idOf({ value, path }: Subject): string {
  const key = path.at(-1);
  return typeof key === "string" ? key : String(own(value, "id"));
}

function conformRecord(schema: Schema, subject: Subject, reading: Reading): Mapping {
  const output: Mapping = {};
  for (const key of Object.keys(subject.value as Mapping)) {
    const entry = child(subject, key, reading);
    if (entry.value === null && schema.type !== "optional" && schema.type !== "object") {
      const message = `${describePath(entry.path)} has no value. Text that starts with "#" needs quotes.`;
      reading.report.warn(entry.place.key, "empty-value", message);
      continue;
    }
    const value = conform(schema, entry, reading);
    if (value !== undefined) reading.origins.set(output, key, value, entry.place);
  }
  return output;
}

function conformList(schema: Schema, subject: Subject, reading: Reading): unknown[] {
  const output: unknown[] = [];
  for (const index of (subject.value as unknown[]).keys()) {
    const item = child(subject, index, reading);
    const value = conform(schema, item, reading);
    if (value !== undefined) reading.origins.set(output, output.length, value, item.place);
  }
  return output;
}
