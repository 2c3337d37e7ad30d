import { SECTIONS } from "../../content/schema/mod.ts";

/** The files that each schema is for, by its name in `schemas/`. */
export const SCHEMA_FILES: Readonly<Record<string, string[]>> = {
  ...Object.fromEntries(SECTIONS.map((section) => {
    const names = [...new Set([section.toLowerCase(), section])];
    return [section, names.flatMap((name) => [`**/config/${name}.yaml`, `**/public/data/${name}.yaml`])];
  })),
  config: ["**/config/config.yaml", "**/public/data/config.yaml"],
  scripts: ["**/config/scripts.yaml", "**/public/data/scripts.yaml"],
  map: ["**/*.map.yaml"],
  strings: ["**/strings_*.yaml"],
  walkthrough: ["**/walkthroughs/*.yaml"],
};
