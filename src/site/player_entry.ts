/** Chooses the parts of the player that a game needs. */
import { fileURLToPath } from "node:url";
import type { GameSource } from "../content/game_source.ts";
import type { Config } from "../format/config.ts";
import type { CompiledGame } from "../script/mod.ts";

interface OptionalPart {
  /** In src/player/. */
  module: string;
  /** The export, if it is not `feature`. */
  name?: string;
  css?: string[];
  /** Any one of these commands brings it in. */
  commands?: string[];
  /** So does a config for which this holds. */
  configured?(config: Config): unknown;
}

const CORE_CSS = ["styles/base.css", "styles/layout.css", "styles/dialogue.css", "styles/modal.css"];

const hasAny = (record: object | undefined): boolean => Object.keys(record ?? {}).length > 0;

function menu(name: string, entries: (config: Config) => object): OptionalPart {
  const configured = (config: Config): boolean => hasAny(entries(config));
  return { module: "features/menus/mod.ts", name, css: ["features/menus/style.css"], configured };
}

const PARTS: OptionalPart[] = [
  {
    module: "features/screens/mod.tsx",
    css: ["features/screens/layout.css", "features/screens/style.css"],
    commands: ["create_sprite", "create_object"],
    configured: ({ screens }) =>
      Object.values(screens.screens).some(({ background, buttons }) => background !== "@empty" || buttons?.length),
  },
  { module: "world/mod.tsx", css: ["styles/filled.css"], commands: ["enter_map"] },
  {
    module: "features/hud/mod.tsx",
    css: ["features/hud/style.css"],
    configured: ({ common }) => hasAny(common.hudStats),
  },
  {
    module: "features/portraits/mod.tsx",
    css: ["features/portraits/style.css"],
    configured: ({ characters }) => Object.values(characters.characters).some(({ sprites }) => hasAny(sprites)),
  },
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
  {
    module: "features/audio/mod.ts",
    configured: ({ audio, preload }) => hasAny(audio.files) || hasAny(preload.audio?.assets),
  },
  { module: "features/animations/mod.ts", commands: ["animate", "animate_wait"] },
  { module: "features/chapter_card/mod.tsx", css: ["features/chapter_card/style.css"], commands: ["change_scene"] },
  {
    module: "features/tooltips/mod.tsx",
    css: ["features/tooltips/style.css"],
    configured: ({ tooltips }) => tooltips.tooltips.length,
  },
  {
    module: "features/autosave_feedback/mod.tsx",
    css: ["features/autosave_feedback/style.css"],
    configured: ({ common: { saves } }) => saves.autosaveFeedback?.enabled && !saves.disabled,
  },
];

/** The text of the module that starts this game's player. */
export function playerEntry(
  { config }: Pick<GameSource, "config">,
  { keywords, commandsSource }: Pick<CompiledGame, "keywords" | "commandsSource">,
): string {
  const parts = PARTS.filter(({ commands, configured }) =>
    commands?.some((keyword) => keywords.has(keyword)) || configured?.(config)
  );
  const sheets = new Set([...CORE_CSS, ...parts.flatMap(({ css }) => css ?? [])]);
  return [
    ...[...sheets].map((sheet) => `import ${specifier(sheet)};`),
    `import { startPlayer } from ${specifier("mod.tsx")};`,
    ...parts.map(({ module, name = "feature" }, index) =>
      `import { ${name} as feature${index} } from ${specifier(module)};`
    ),
    commandsSource,
    `startPlayer(commands, [${parts.map((_, index) => `feature${index}`).join(", ")}]);`,
  ].join("\n");
}

function specifier(path: string): string {
  return JSON.stringify(fileURLToPath(new URL(`../player/${path}`, import.meta.url)));
}
