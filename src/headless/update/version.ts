/** One of the two versions of a game that an update check compares. */
import { resolve } from "node:path";
import type { GameOutput } from "../../build/link/output/game_output.ts";
import { loadStory } from "../../build/link/story.ts";
import { chunksIn, labelsIn } from "../../build/script/listing.ts";
import { joinFacts, readCode } from "../../build/source/code/code_facts.ts";
import { wordsOf } from "../../build/source/code/code_words.ts";
import { stringsIn } from "../../build/source/data/walk.ts";
import type { Position } from "../../build/source/diagnostics.ts";
import type { GameSource } from "../../build/source/game_source.ts";
import { reread, startOfLine } from "../../build/source/places.ts";
import { Game } from "../../engine/game.ts";
import { PLACEHOLDER } from "../../engine/interpreter/path.ts";
import type { StartingValues } from "../../format/starting_values.ts";
import { placeIn, type ScriptLine } from "../program/listing.ts";
import { type Entries, type FlowLine, StoryFlow } from "./flow/story_flow.ts";
import { VariableFlow } from "./flow/variable_flow.ts";

export interface Version {
  build: GameOutput;
  source: GameSource;
  /** A game that has not started, and has every resource loaded. */
  game: Game;
  flow: StoryFlow;
  variables: VariableFlow;
  start?: StartingValues;
}

export async function openVersion(build: GameOutput): Promise<Version> {
  const { resources, reachable } = build.compiled!;
  const game = new Game(await loadStory(build), { now: () => 0, effect() {} });
  await Promise.all(Object.keys(game.story.resources).map((key) => game.resources.load(key)));
  const flow = new StoryFlow(labelsIn(resources).filter(({ name }) => reachable.has(name)), entriesOf(build));
  const variables = new VariableFlow(flow, wordsOutsideScripts(build));
  return { build, source: build.source!, game, flow, variables, start: chunksIn(resources)[0]?.start };
}

function entriesOf({ source, maps }: GameOutput): Entries {
  const { buttons, items, macros, common: { saves, gameFlow } } = source!.config;
  const atRest = [
    ...Object.values(buttons.buttons).map(({ action }) => action),
    ...Object.values(items.items).map(({ onUse }) => onUse?.label),
    ...maps?.labels.map(({ name }) => name) ?? [],
    ...maps?.world?.names.inCode.used ?? [],
    gameFlow?.labelToJumpOnScriptEnd,
  ];
  const onLoad = [saves.runOnReload, saves.recoveryLabel, saves.renamedLabels, macros];
  return { atRest: atRest.filter((name) => name !== undefined), onLoad: [...stringsIn(onLoad)] };
}

function wordsOutsideScripts({ source, maps, compiled }: GameOutput): Set<string> {
  const { commandModule, config } = source!;
  const code = [commandModule ? reread(commandModule).text : "", ...compiled!.snippets.values()].map(readCode);
  const texts = JSON.stringify([config, ...maps?.resources.values() ?? []]);
  return new Set([
    ...wordsOf(joinFacts(...code, maps?.world?.code ?? joinFacts())).used,
    ...[...texts.matchAll(PLACEHOLDER)].flatMap(([, , path]) => path.split(/[.[\]$]/)),
    ...stringsIn(maps?.world?.names.bindings.map(({ path }) => path)),
  ]);
}

export function positionOf({ source }: Version, { file, line }: ScriptLine): Position {
  return startOfLine(resolve(source.root, file), line);
}

export function lineOf({ label, index }: FlowLine): ScriptLine {
  return placeIn(label, index);
}

/** Such as `scripts/main.narrat:12`. */
export function cite({ file, line }: ScriptLine): string {
  return `${file}:${line}`;
}
