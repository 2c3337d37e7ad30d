/** The code that a story runs on: its plan for a browser, and the story itself outside one. */
import type { Command, Story, StoryCode } from "../../engine/host.ts";
import { translator } from "../../engine/language/translator.ts";
import { hasTranslations } from "../../format/translation.ts";
import { mapResources } from "../maps/mod.ts";
import { readCode } from "../source/code/code_facts.ts";
import { loadPlan, type Plan } from "../source/code/plan.ts";
import type { GameOutput } from "./output/game_output.ts";

type BuiltGame = Pick<GameOutput, "source" | "maps" | "compiled" | "report">;

const PAGE_GLOBALS = ["document", "window"];

/** A game that never enters a map needs no world. */
export function planStory({ compiled, maps }: BuiltGame): Record<keyof StoryCode, Plan> {
  return { commands: compiled!.commands, world: compiled!.keywords.has("enter_map") ? maps?.world?.plan : undefined };
}

/** The compiled game as the engine runs it outside a browser. */
export async function loadStory(game: BuiltGame): Promise<Story> {
  const { source, compiled, maps, report } = game;
  const { commands, world } = await loadPlan<StoryCode>(planStory(game));
  for (const [keyword, code] of compiled!.snippets) commands[keyword] = withoutPage(commands[keyword], code);
  const resources = Object.fromEntries([...compiled!.resources, ...mapResources(maps)]);
  return {
    config: source!.config,
    lenient: report.strictness === "lenient",
    commands,
    world,
    translator: hasTranslations(compiled!.resources) ? translator : undefined,
    resources,
    // Through JSON, the engine gets exactly what a browser would.
    load: (key) => Promise.resolve(JSON.parse(JSON.stringify(resources[key]))),
  };
}

/** Outside a browser there is no page, and code that needs one must not end the story. */
function withoutPage(run: Command, code: string): Command {
  const { names, strings } = readCode(code);
  if (![...names, ...strings].some((name) => PAGE_GLOBALS.includes(name))) return run;
  return async (game, ...args) => {
    try {
      return await run(game, ...args);
    } catch (error) {
      if (!(error instanceof ReferenceError || error instanceof TypeError)) throw error;
      game.host.effect({ type: "log", values: [`JavaScript that needs a browser was passed over: ${error.message}`] });
    }
  };
}
