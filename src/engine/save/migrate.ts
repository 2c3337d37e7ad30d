import type { Save } from "../../format/save.ts";
import { placesFromVersion1 } from "./from_version_1.ts";

/** Turns a save of one version into one of the next. It must leave its argument as it is. */
export type Migration = (save: Save) => Save;

/** By the version that each step reads. A step is never changed or removed once it has been released. */
const MIGRATIONS: Record<number, Migration> = { 1: (save) => ({ ...save, places: placesFromVersion1(save) }) };

/** Takes a save as far as the steps reach. */
export function migrate(save: Save, steps = MIGRATIONS): Save {
  while (Object.hasOwn(steps, save.version)) save = { ...steps[save.version](save), version: save.version + 1 };
  return save;
}
