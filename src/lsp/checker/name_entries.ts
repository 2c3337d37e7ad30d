/** The names that fit each argument type of the command table, with where each is defined. */
import { join } from "node:path";
import { stringify } from "yaml";
import type { BakedMaps } from "../../build/maps/mod.ts";
import { own } from "../../build/source/data/origins.ts";
import { Report, startOf } from "../../build/source/diagnostics.ts";
import type { GameSource } from "../../build/source/game_source.ts";
import { PICTURE_FILE } from "../../build/source/layout/files.ts";
import { NAME_TYPES } from "../../engine/commands/table.ts";
import { DISTORTIONS, SHADER_FILE } from "../../engine/stage/names.ts";
import { dataPath, imagePath } from "../../format/asset_paths.ts";
import { EASINGS } from "../../format/config/stage.ts";
import { Names, OWNER_TYPES } from "../../build/script/check/names.ts";
import { placeNames, propsIn } from "../../build/script/stage/check.ts";
import { COLOUR_NAMES } from "../../build/script/stage/colours.ts";
import { transitionNames } from "../../build/script/stage/transitions.ts";
import type { LabelSource } from "../../build/script/syntax/tree.ts";
import { codeBlock, type Entry, type GameFacts, kindOf } from "../facts.ts";

/** The config path that defines the names of each type. `*` stands for the entry that they belong to. */
const DEFINED_IN: Readonly<Record<string, string>> = {
  character: "characters.characters",
  actor: "characters.characters",
  anchor: "characters.characters",
  pose: "characters.characters.*.sprites",
  item: "items.items",
  stat: "common.hudStats",
  quest: "quests.quests",
  objective: "quests.quests.*.objectives",
  ending: "quests.quests.*.endings",
  skill: "skills.skills",
  "skill-check": "skillChecks.skillChecks",
  achievement: "achievements.achievements",
  setting: "common.settings.customSettings",
  screen: "screens.screens",
  button: "buttons.buttons",
  sound: "audio.files",
  image: "common.images",
  animation: "animations.animations",
  transition: "common.transitions",
  "stage-place": "stage.places",
  "stage-transition": "stage.transitions",
  distortion: "stage.distortions",
  overlay: "stage.overlays",
};

const SHOWN_LINES = 20;

export function nameEntries(
  source: GameSource,
  labels: Map<string, LabelSource>,
  maps?: BakedMaps,
): GameFacts["entries"] {
  const { config } = source;
  const entries: GameFacts["entries"] = new Map();
  const add = (type: string, names: Iterable<string> = [], owner?: string): void => {
    entries.set(kindOf(type, owner), [...new Set(names)].map((name) => configEntry(source, type, name, owner)));
  };
  const names = new Names(source, [], maps ?? { names: [], labels: [] }, new Report());
  for (const type of NAME_TYPES) {
    const ownerType = OWNER_TYPES[type];
    if (!ownerType) add(type, names.known(type));
    else for (const owner of names.known(ownerType) ?? []) add(type, names.known(type, owner), owner);
  }
  const props = [...labels.values()].flatMap(({ block }) => [...propsIn(config, block)]);
  add("actor", [...names.known("character")!, ...props]);
  add("skill-check", Object.keys(config.skillChecks.skillChecks));
  add("stage-place", placeNames(config));
  add("stage-transition", transitionNames(config));
  add("distortion", ["none", ...Object.keys({ ...DISTORTIONS, ...config.stage?.distortions })]);
  add("overlay", Object.keys(config.stage?.overlays ?? {}));
  add("easing", EASINGS);
  add("colour", ["none", ...COLOUR_NAMES]);
  add("image", Object.keys({ ...config.common.images, ...config.preload.images?.assets }));

  const files = (kind: RegExp, base: string): Entry[] =>
    source.publicFiles.filter((path) => kind.test(path) && path.startsWith(base))
      .map((path) => ({ name: path.slice(base ? base.length + 1 : 0), at: startOf(join(source.publicDir, path)) }));
  entries.set("image", [...entries.get("image")!, ...files(PICTURE_FILE, imagePath(config, ""))]);
  entries.set("backdrop", [{ name: "none" }, ...entries.get("image")!]);
  entries.set("file", files(/\.(ya?ml|json)$/i, dataPath(config, "")));
  entries.get("stage-transition")!.push(...files(SHADER_FILE, imagePath(config, "")));
  for (const map of entries.get("map")!) {
    const at = maps?.places.get(map.name)?.at;
    for (const entry of [map, ...entries.get(kindOf("entry", map.name))!]) entry.at = at;
  }
  return entries;
}

function configEntry(source: GameSource, type: string, name: string, owner = ""): Entry {
  const path = [...DEFINED_IN[type]?.split(".").map((step) => step === "*" ? owner : step) ?? [], name];
  const value = path.length > 1 ? path.reduce<unknown>(own, source.config) : undefined;
  if (value === undefined) return { name };
  const lines = stringify({ [name]: value }).trimEnd().split("\n");
  const shown = [...lines.slice(0, SHOWN_LINES), ...lines.length > SHOWN_LINES ? ["# …"] : []].join("\n");
  return { name, doc: codeBlock(shown, "yaml"), at: source.locate(path), isConfig: true };
}
