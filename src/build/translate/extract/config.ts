import { valuesAt } from "../../source/data/walk.ts";
import type { ConfigPath, GameSource } from "../../source/game_source.ts";
import { slashPath } from "../../source/layout/paths.ts";
import type { Config } from "../../../format/config/mod.ts";
import { hasWords, type Message, referenceTo } from "./message.ts";

const DESCRIBED = "description|succeededDescription|failedDescription";

/**
 * The texts of the config: their paths, in which `*` is any key, what they are, and the kind of their place. The
 * player looks a text up under its place, which ends in the first `*`, and one without a place by its words.
 */
const TEXTS: [path: string, what: string, place?: string][] = [
  ["common gameTitle", "The game's title"],
  ["characters characters * name", "Character", "characters"],
  ["items items * name|description", "Item", "items"],
  [`quests quests * title|${DESCRIBED}`, "Quest", "quests"],
  [`quests quests * objectives|endings * ${DESCRIBED}`, "Quest", "quests"],
  ["skills skills * name|description", "Skill", "skills"],
  ["achievements achievements * name|description", "Achievement", "achievements"],
  ["items|quests|achievements categories * title", "Category"],
  ["common hudStats * name|prefix|suffix", "Stat of the HUD", "stats"],
  ["skillChecks options difficultyText * 1", "Difficulty of a skill check"],
  ["buttons buttons * text|name", "Button"],
  ["common menuButtons * text", "Menu button"],
  ["tooltips tooltips * title|description", "Tooltip"],
  ["tooltips tooltips * keywords *", "Keyword of a tooltip, as translated lines mark it"],
  ["choices choiceTextTemplate", "Template of options"],
  ["choices choicePrompts * textTemplate", "Template of options"],
  ["common settings customSettings * name|description|category", "Setting"],
  ["common settings customSettings * choices * label", "Value of a setting"],
  ["common saves autosaveFeedback text", "Shown when the game saves itself"],
];

export function* configMessages({ config, locate, root }: GameSource): Generator<Message> {
  for (const [pattern, what, kind] of TEXTS) {
    const steps = pattern.split(" ");
    for (const [path, source] of valuesAt(config, steps)) {
      if (!hasWords(source) || !canBeSeen(config, path, source)) continue;
      const place = kind && `${kind}.${path[steps.indexOf("*")]}`;
      const { file, line } = locate(path);
      yield {
        context: place ? `config:${place}` : "config",
        source,
        notes: [`${what}: ${path.slice(1).join(".")}`],
        references: [referenceTo(slashPath(root, file), line)],
        target: { kind: "text", place },
      };
    }
  }
}

/** The config has defaults for what a game does not use, and nobody should have to translate those. */
function canBeSeen(config: Config, [section, key, ...rest]: ConfigPath, text: string): boolean {
  if (section === "skillChecks") return Object.keys(config.skills.skills).length > 0;
  if (key === "categories") return config[section as "items"].categories.length > 1;
  // The interface has the titles of its own groups of settings.
  return rest.at(-1) !== "category" || !/^(text|audio|misc)$/.test(text);
}
