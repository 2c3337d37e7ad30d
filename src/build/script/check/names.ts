import type { Position, Report } from "../../source/diagnostics.ts";
import type { GameSource } from "../../source/game_source.ts";
import { SOUND_FILE } from "../../source/layout/files.ts";
import { Strays } from "../../source/layout/misplaced.ts";
import { Suggestions } from "../../source/suggest.ts";
import { SCREENSHAKE } from "../../../engine/commands/presentation.ts";
import type { NameType } from "../../../engine/commands/table.ts";
import { own } from "../../../engine/values/records.ts";
import { baseSettings, customSettings } from "../../../engine/settings.ts";
import { dataPath, imagePath } from "../../../format/asset_paths.ts";
import { TEXT_MODES } from "../../../format/text/modes.ts";
import type { MapFacts } from "../mod.ts";
import { PublicFiles } from "./files.ts";

const TRANSITIONS = ["fade", "slide-left", "slide-right", "slide-top", "slide-bottom"];
const SCENES = ["engine-splash", "game-splash", "start-menu", "playing", "chapter-title"];

/** The line still runs when one of these is unknown. */
const HARMLESS: readonly NameType[] = [
  "character",
  "pose",
  "sound",
  "image",
  "transition",
  "scene",
  "ending",
  "anchor",
];

/** Kinds of name that belong to an earlier argument, such as a pose to its character. */
export const OWNER_TYPES: Partial<Record<NameType, NameType>> = {
  pose: "character",
  objective: "quest",
  ending: "quest",
  entry: "map",
};

const NOUNS: Partial<Record<NameType, string>> = {
  entry: "entry point",
  "sprite-animation": "animation",
  "text-mode": "text mode",
  anchor: "character or entity",
};

const DECLARED_IN: Partial<Record<NameType, string>> = {
  item: "items.yaml",
  quest: "quests.yaml",
  skill: "skills.yaml",
  achievement: "achievements.yaml",
  character: "characters.yaml",
  stat: '"hudStats" of common.yaml',
};

export interface Usage {
  /** What holds the name, if its line does not tell: `object 3 of the map "cave"`. */
  user?: string;
}

/** Everything that a game can name, and which of it the scripts do. */
export class Names {
  readonly files: PublicFiles;
  readonly suggestions = new Suggestions();
  readonly #known: Map<NameType, Set<string>>;
  readonly #used = new Map<NameType, Set<string>>();

  constructor(readonly source: GameSource, labels: Iterable<string>, readonly maps: MapFacts, readonly report: Report) {
    const { config } = source;
    const keys = Object.keys;
    this.files = new PublicFiles(source.publicFiles, report, this.suggestions, new Strays(source.root));
    const keysOnMaps = ["player", ...maps.world?.names.keys ?? []];
    const known: Partial<Record<NameType, Iterable<string>>> = {
      label: labels,
      map: maps.names,
      entity: keysOnMaps,
      place: [...keysOnMaps, ...[...maps.world?.names.entries.values() ?? []].flat()],
      "sprite-animation": maps.world?.names.animations ?? [],
      character: keys(config.characters.characters),
      pose: Object.values(config.characters.characters).flatMap(({ sprites }) => keys(sprites ?? {})),
      objective: Object.values(config.quests.quests).flatMap(({ objectives }) => keys(objectives)),
      item: keys(config.items.items),
      stat: keys(config.common.hudStats),
      quest: keys(config.quests.quests),
      skill: keys(config.skills.skills),
      achievement: keys(config.achievements.achievements),
      setting: keys({ ...baseSettings(source), ...customSettings(source) }),
      screen: keys(config.screens.screens),
      button: keys(config.buttons.buttons),
      sound: keys({ ...config.audio.files, ...config.preload.audio?.assets }),
      animation: [SCREENSHAKE, ...keys(config.animations.animations)],
      transition: [...TRANSITIONS, ...keys(config.common.transitions ?? {})],
      scene: SCENES,
      anchor: [...keys(config.characters.characters), ...keysOnMaps],
      "text-mode": [...TEXT_MODES, ...config.common.dialogPanel.ownModes ?? []],
    };
    this.#known = new Map(Object.entries(known).map(([type, names]) => [type as NameType, new Set(names)]));
  }

  has(type: NameType, name: string): boolean {
    return this.#known.get(type)?.has(name) ?? false;
  }

  /** The names that are right for this type. Of a kind that has an owner, those of that owner. */
  known(type: NameType, owner?: string): ReadonlySet<string> | undefined {
    return type in OWNER_TYPES ? this.#ownedBy(type, owner) : this.#known.get(type);
  }

  /** The names of this type that scripts write out. */
  used(type: NameType): ReadonlySet<string> {
    return this.#used.get(type) ?? new Set();
  }

  noteUse(type: NameType, name: string): void {
    (this.#used.get(type) ?? this.#used.set(type, new Set()).get(type)!).add(name);
  }

  /** Reports an unknown name, and gives whether the line can run. */
  check(type: NameType, name: string, at: Position, owner?: string): boolean {
    const { config } = this.source;
    this.noteUse(type, name);
    if (type === "file") return this.files.check(dataPath(config, name), "file", at, true);
    if (type === "image") {
      this.files.check(imagePath(config, name), "image", at);
      return true;
    }
    // The game's code may make an entity that no map has.
    const inCode = /^(entity|place|anchor)$/.test(type) ? this.maps.world?.names.inCode : undefined;
    if (inCode?.mentioned.has(name)) this.expect(type, name, at, "hint", owner);
    if (inCode?.used.has(name) || inCode?.mentioned.has(name)) return true;
    const harmless = HARMLESS.includes(type);
    return this.expect(type, name, at, harmless ? "warn" : "error", owner) || harmless;
  }

  /** Reports an unknown name at the given level, and gives whether it is known. */
  expect(
    type: NameType,
    name: string,
    at: Position & Usage,
    level: "hint" | "warn" | "error",
    owner?: string,
  ): boolean {
    const known = this.known(type, owner);
    if (!known || known.has(name)) return true;
    const whose = type in OWNER_TYPES ? ` of "${owner}"` : "";
    const message = `Unknown ${NOUNS[type] ?? type} "${name}"${whose}${at.user ? ` in ${at.user}` : ""}.`;
    this.report[level](at, `unknown-${type}`, message + this.#advise(type, name, known));
    return false;
  }

  #advise(type: NameType, name: string, known: ReadonlySet<string>): string {
    if (type === "sound" && SOUND_FILE.test(name)) return " Give the file an id in config/audio.yaml, and use that.";
    const home = DECLARED_IN[type];
    if (type !== "map") return this.suggestions.for(name, known) || (home ? ` Declare it in ${home}.` : "");
    const stem = name.replace(/^maps\/|(\.map)?\.\w+$/g, "");
    return known.has(stem)
      ? ` Did you mean "${stem}"?`
      : this.files.strays.map(stem) || this.suggestions.for(name, known);
  }

  /** Absent if that cannot be told: the owner is computed or unknown, or a character has no portraits at all. */
  #ownedBy(type: NameType, owner = ""): Set<string> | undefined {
    const { characters, quests } = this.source.config;
    if (type === "entry") {
      const entries = this.maps.world?.names.entries.get(owner);
      return entries && new Set(entries);
    }
    if (type === "pose") {
      const poses = Object.keys(own(characters.characters, owner)?.sprites ?? {});
      return poses.length > 0 ? new Set([...poses, "none"]) : undefined;
    }
    const quest = own(quests.quests, owner);
    return quest && new Set(Object.keys((type === "objective" ? quest.objectives : quest.endings) ?? {}));
  }
}
