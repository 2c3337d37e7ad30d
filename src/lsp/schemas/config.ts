/** The config's schemas. The loader reshapes a file before it validates it, and these take the shapes as written. */
import { AUDIO_EVENTS, HOTKEY_ACTIONS } from "../../build/source/config/fixed_keys.ts";
import { WRAPPERS } from "../../build/source/config/old_shapes.ts";
import { configSchema } from "../../build/source/schema/mod.ts";
import { oldSkillChecks } from "../../build/source/schema/skills.ts";
import { convert, type Schema, schemaAt } from "./convert.ts";

const SCRIPTS: Schema = {
  description: "The script files in loading order, named from public/. By default all scripts are loaded.",
  type: ["array", "null"],
  items: { type: "string" },
};

const DATA_FILE: Schema = { type: "string", pattern: String.raw`\.([yY][aA]?[mM][lL]|[jJ][sS][oO][nN])$` };

/** By section, with `scripts`, and `config` for the one file that holds them all. */
export function configSchemas(): Record<string, Schema> {
  const config = convert(configSchema);
  const at = (path: string): Schema => schemaAt(config, path);
  // `true` asks for the default key.
  at("common.hotkeys.*").anyOf!.push({ const: true });
  fixKeys(at("common.hotkeys"), HOTKEY_ACTIONS, "The key of this action.");
  fixKeys(at("audio.audioTriggers"), AUDIO_EVENTS, "The sound of this event.");
  at("screens.screens.*.buttons").items = {
    anyOf: [{ type: "string" }, { ...at("buttons.buttons.*"), type: "object" }],
  };
  addOldShapes(at);
  const { common, ...others } = config.properties!;
  const inOneFile = Object.entries({ ...others, scripts: SCRIPTS })
    .map(([name, { description, ...section }]) => [name, { description, anyOf: [section, DATA_FILE] }]);
  const whole: Schema = {
    ...common,
    properties: {
      ...common.properties,
      ...Object.fromEntries(inOneFile),
      common: { description: "Keys of common, which may also stand at the top.", anyOf: [{ $ref: "#" }] },
    },
  };
  return {
    common: whole,
    ...others,
    scripts: SCRIPTS,
    config: { ...whole, description: "The whole config in one file: the keys of common, and the other sections." },
  };
}

function fixKeys(table: Schema, keys: string[], description: string): void {
  table.properties = Object.fromEntries(
    keys.map((key) => [key, { description, ...table.additionalProperties as Schema }]),
  );
  table.additionalProperties = false;
}

/** Adds the older forms of the config that `modernise` converts. */
function addOldShapes(at: (path: string) => Schema): void {
  const alias = (parent: string, key: string, path: string): void => {
    at(parent).properties![key] = { ...at(path), description: `The older place of ${path}.`, doNotSuggest: true };
  };
  const file = at("audio.files.*");
  alias("audio.files.*", "path", "audio.files.*.src");
  delete file.required;
  file.anyOf = [{ required: ["src"] }, { required: ["path"] }];
  for (const [section, key] of WRAPPERS) {
    const entry = { ...at(`${section}.${key}.*`), type: "object" };
    // A section may list its entries at the top level only if it does not also have the key.
    const known = Object.keys(at(section).properties!);
    Object.assign(at(section), {
      additionalProperties: entry,
      dependencies: { [key]: { propertyNames: { enum: known } } },
    });
  }
  for (const [key, old] of Object.entries(convert(oldSkillChecks).properties!)) {
    at("skillChecks").properties![key] = { ...old, doNotSuggest: true };
  }
  alias("common", "dialoguePanel", "common.dialogPanel");
  alias("common.layout", "dialogPanel", "common.dialogPanel");
  alias("common", "skillOptions", "skills.skillOptions");
  alias("common", "audioOptions", "audio.options");
  alias("common", "audioTriggers", "audio.audioTriggers");
  for (const key of ["music", "sound"]) alias("common", key, "audio.files");
}
