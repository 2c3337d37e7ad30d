/** Chooses the parts of the player that a game needs. */
import { SOUND_FILE } from "../source/layout/files.ts";
import { ownSource } from "../source/own_source.ts";
import type { GameSource } from "../source/game_source.ts";
import { STAGE_KEYWORDS } from "../../engine/commands/stage.ts";
import { hasAudio } from "../../format/audio.ts";
import type { Config } from "../../format/config/mod.ts";
import { hasTranslations } from "../../format/translation.ts";
import { labelsIn } from "../script/listing.ts";
import type { CompiledGame } from "../script/mod.ts";
import { transitionsSource } from "../script/stage/link_transitions.ts";
import { TRANSITION_KINDS, usedTransitionKinds } from "../script/stage/transitions.ts";
import { resourceJson } from "./output/resource_json.ts";
import { textsHaveTags } from "./uses_tags.ts";

interface OptionalPart {
  /** In src/player/. */
  module: string;
  /** The export, if it is not `feature`. */
  name?: string;
  css?: string[];
  /** Any one of these commands brings it in. */
  commands?: string[];
  /** So does a config for which this holds. */
  configured?(config: Config, resources: CompiledGame["resources"]): unknown;
  /** So does the need of all these parts. */
  joins?: OptionalPart[];
}

const CORE_CSS = ["styles/core.css"];

export const hasAny = (record: object | undefined): boolean => Object.keys(record ?? {}).length > 0;

function menu(name: string, entries: (config: Config) => object): OptionalPart {
  const configured = (config: Config): boolean => hasAny(entries(config));
  return { module: "features/menus/mod.ts", name, css: ["features/menus/style.css"], configured };
}

const hasScreens = ({ screens }: Config): boolean =>
  Object.values(screens.screens).some(({ background, buttons }) => background !== "@empty" || buttons?.length);

const hasPortraits = ({ characters }: Config): boolean =>
  Object.values(characters.characters).some(({ sprites }) => hasAny(sprites));

/** Whether any text of the game may hold the mark of a tooltip's keyword. */
export function marksKeywords({ tooltips, ...others }: Config, resources: CompiledGame["resources"]): boolean {
  const mark = JSON.stringify(tooltips.options.keywordsPrefix || "@@").slice(1, -1);
  return [others, ...resources.values()].some((texts) => resourceJson(texts).json.includes(mark));
}

const AUDIO: OptionalPart = {
  module: "features/audio/mod.ts",
  configured: hasAudio,
};

const RICH_TEXT: OptionalPart = {
  module: "features/rich_text/mod.ts",
  css: ["features/rich_text/style.css"],
  configured: textsHaveTags,
};

const TEXT_MODES: OptionalPart = {
  module: "features/text_modes/mod.tsx",
  css: ["features/text_modes/style.css", "features/text_modes/modes.css"],
  commands: ["text_mode", "append_text", "text_box", "flip_face"],
  configured: ({ common }) => common.dialogPanel.mode,
};

const WORLD: OptionalPart = { module: "world/mod.tsx", css: ["styles/filled.css"], commands: ["enter_map"] };

/** Its export is a function, which takes the kinds of transition. */
const STAGE: OptionalPart = {
  module: "features/stage/mod.tsx",
  css: ["features/screens/layout.css", "features/stage/style.css"],
  commands: STAGE_KEYWORDS,
};

const PRELOAD: OptionalPart = {
  module: "features/preload/mod.ts",
  commands: ["create_sprite"],
  configured: (config) =>
    hasScreens(config) || hasPortraits(config) || hasAny(config.common.images) ||
    Object.values(config.preload).some((list) => hasAny(list?.assets)),
  joins: [STAGE, WORLD],
};

/** `PRELOAD` does its work too. */
const STAGE_PRELOAD: OptionalPart = { module: "features/preload/stage_only.ts", commands: STAGE_KEYWORDS };

const PARTS: OptionalPart[] = [
  {
    module: "features/screens/mod.tsx",
    css: ["features/screens/layout.css", "features/screens/style.css"],
    commands: ["create_sprite", "create_object"],
    configured: hasScreens,
  },
  WORLD,
  STAGE,
  { module: "features/map_sounds/mod.ts", commands: ["enter_map"] },
  {
    module: "features/hud/mod.tsx",
    css: ["features/hud/style.css"],
    configured: ({ common }) => hasAny(common.hudStats),
  },
  {
    module: "features/portraits/mod.tsx",
    css: ["features/portraits/style.css"],
    configured: hasPortraits,
  },
  PRELOAD,
  STAGE_PRELOAD,
  {
    module: "features/text_field/mod.tsx",
    css: ["features/text_field/style.css"],
    commands: ["text_field", "text_field_prompt"],
  },
  { module: "features/checks/mod.tsx", css: ["features/checks/style.css"], commands: ["roll", "#roll_option"] },
  menu("inventory", ({ items }) => items.items),
  menu("quests", ({ quests }) => quests.quests),
  menu("skills", ({ skills }) => skills.skills),
  menu("achievements", ({ achievements }) => achievements.achievements),
  TEXT_MODES,
  { module: "features/map_anchors.ts", joins: [TEXT_MODES, WORLD] },
  AUDIO,
  { module: "offline/mod.ts", configured: ({ publish }) => publish?.offline },
  {
    module: "features/language/mod.ts",
    css: ["features/language/style.css"],
    configured: (_, resources) => hasTranslations(resources),
  },
  { module: "features/animations/mod.ts", commands: ["animate", "animate_wait"] },
  { module: "features/chapter_card/mod.tsx", css: ["features/chapter_card/style.css"], commands: ["change_scene"] },
  {
    module: "features/tooltips/mod.tsx",
    css: ["features/tooltips/style.css"],
    configured: ({ tooltips }) => tooltips.tooltips.length,
  },
  {
    module: "features/tooltips/marks.ts",
    configured: (config, resources) => config.tooltips.tooltips.length === 0 && marksKeywords(config, resources),
  },
  {
    module: "features/autosave_feedback/mod.tsx",
    css: ["features/autosave_feedback/style.css"],
    configured: ({ common: { saves } }) => saves.autosaveFeedback?.enabled && !saves.disabled,
  },
  // After the tooltips, which look for whole words.
  RICH_TEXT,
];

/** The text of the module that starts this game's player. */
export function playerEntry(
  { config, publicFiles }: Pick<GameSource, "config" | "publicFiles">,
  { keywords, codeSource, resources }: Pick<CompiledGame, "keywords" | "codeSource" | "resources">,
  pagesHaveAudio = false,
  mapsHaveTags = false,
  isServed = false,
): string {
  // Pages and maps may name a file that the audio config does not list.
  const playsFiles = pagesHaveAudio || (keywords.has("enter_map") && publicFiles.some((path) => SOUND_FILE.test(path)));
  const isNeeded = (part: OptionalPart): unknown =>
    part.commands?.some((keyword) => keywords.has(keyword)) || part.configured?.(config, resources) ||
    part.joins?.every(isNeeded) || (part === AUDIO && playsFiles) || (part === RICH_TEXT && mapsHaveTags);
  const needed = PARTS.filter(isNeeded);
  const parts = needed.filter((part) => part !== STAGE_PRELOAD || !needed.includes(PRELOAD));
  const sheets = new Set([...CORE_CSS, ...parts.flatMap(({ css }) => css ?? [])]);
  // Under `serve` a script may start to use any kind, and the player stays the same.
  const kinds = (): string[] =>
    isServed ? Object.keys(TRANSITION_KINDS) : usedTransitionKinds(config, labelsIn(resources));
  return [
    ...[...sheets].map((sheet) => `import ${specifier(sheet)};`),
    `import { startPlayer } from ${specifier("mod.tsx")};`,
    ...parts.map(({ module, name = "feature" }, index) =>
      `import { ${name} as feature${index} } from ${specifier(module)};`
    ),
    codeSource,
    parts.includes(STAGE) ? transitionsSource(kinds()) : "",
    `startPlayer(code, [${parts.map((part, index) => `feature${index}${part === STAGE ? "(transitions)" : ""}`)}]);`,
  ].join("\n");
}

function specifier(path: string): string {
  return JSON.stringify(ownSource(`player/${path}`));
}
