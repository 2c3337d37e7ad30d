import { SECTIONS } from "../../build/source/schema/mod.ts";

const yaml = (...stems: string[]): string[] => stems.flatMap((stem) => [`**/${stem}.yaml`, `**/${stem}.yml`]);
const inConfig = (name: string): string[] => yaml(`config/${name}`, `public/data/${name}`);

/** The files that each schema is for, by its name in `schemas/`. */
export const SCHEMA_FILES: Readonly<Record<string, string[]>> = {
  ...Object.fromEntries(SECTIONS.map((name) => [name, [...new Set([name.toLowerCase(), name])].flatMap(inConfig)])),
  config: inConfig("config"),
  scripts: inConfig("scripts"),
  map: yaml("*.map"),
  object: yaml("objects/**/config"),
  // Front matter is not a file of its own, so no pattern matches it, and an editor must be pointed at this schema.
  page: [],
  strings: yaml("strings_*", "strings-*"),
  walkthrough: yaml("walkthroughs/*", "walkthroughs/**/*"),
};
