import { Report } from "../../build/source/diagnostics.ts";
import type { GameSource } from "../../build/source/game_source.ts";
import { findWords, reread } from "../../build/source/places.ts";
import { COMMAND_GROUPS } from "../../engine/commands/mod.ts";
import { ROOTS } from "../../engine/interpreter/variables.ts";
import { MEMBERS } from "../../build/script/compile/map_references.ts";
import { ROOT_TYPES } from "../../build/script/check/variables.ts";
import { loadOwnCommands, NO_OWN_COMMANDS } from "../../build/script/own_commands.ts";
import { usageOf } from "../../build/script/signature.ts";
import type { LabelSource } from "../../build/script/syntax/tree.ts";
import { vocabularyOf } from "../../build/script/vocabulary.ts";
import type { GameBuild } from "../../build/pages/game_build.ts";
import { codeBlock, type Entry, type GameFacts } from "../facts.ts";
import { nameEntries } from "./name_entries.ts";
import { outlineOf } from "./outline.ts";

export async function gatherFacts({ root, source, maps }: GameBuild): Promise<GameFacts | undefined> {
  if (!source) return undefined;
  const outlines = source.scripts.map(outlineOf);
  const labels = new Map(outlines.flatMap(({ labels }) => labels).map((label) => [label.name, label]));
  const labelEntries = new Map(outlines.flatMap(({ entries }) => entries).map((entry) => [entry.name, entry]));
  const entries = nameEntries(source, labels, maps);
  entries.set("label", [...labelEntries.values()]);
  entries.set("command", await commandEntries(source, labels, labelEntries));
  // A variable's default counts as its definition, so the defaults come first.
  const writes = [...outlines.flatMap(({ defaults }) => defaults), ...outlines.flatMap(({ variables }) => variables)];
  const written = Map.groupBy(writes, ({ name }) => name);
  entries.set("variable", [...[...written.values()].map(([first]) => first), ...engineVariables(entries)]);
  return {
    root,
    config: source.config,
    scripts: source.scripts.map(({ file }) => file),
    size: source.scripts.reduce((sum, { text }) => sum + text.length, 0),
    entries,
    labelUses: maps?.labels ?? [],
  };
}

async function commandEntries(
  source: GameSource,
  labels: Map<string, LabelSource>,
  labelEntries: Map<string, Entry>,
): Promise<Entry[]> {
  const { commandModule } = source;
  const { definitions } = commandModule ? await loadOwnCommands(commandModule, new Report()) : NO_OWN_COMMANDS;
  const table = new Map(COMMAND_GROUPS.flatMap(({ commands }) => Object.entries(commands)));
  return [...vocabularyOf(labels, source, definitions)].map(([name, { params, label, authored, idle, staged }]) => {
    const entry = { name, params, staged, detail: usageOf(name, params) };
    if (label !== undefined) {
      const { at, detail = label, doc = "" } = labelEntries.get(label) ?? {};
      return { ...entry, at, doc: `A macro that runs\n${codeBlock(detail)}\n${doc}` };
    }
    if (idle) return { ...entry, doc: "A command of a narrat plugin. It does nothing here." };
    if (!authored) return { ...entry, doc: table.get(name)?.doc };
    return { ...entry, at: findWords(reread(commandModule!), name), doc: String(definitions[name].doc ?? "") };
  });
}

function engineVariables(entries: GameFacts["entries"]): Entry[] {
  const ofIds = [...ROOT_TYPES].filter(([root]) => !root.endsWith("Settings")).flatMap(([root, type]) =>
    (entries.get(type) ?? []).flatMap((entry) => {
      const names = [
        `${root}.${entry.name}`,
        ...MEMBERS.has(root) ? [`${root}.${entry.name}.${MEMBERS.get(root)}`] : [],
      ];
      return names.map((name) => ({ ...entry, name }));
    })
  );
  return [...ofIds, ...Object.keys(ROOTS).map((name) => ({ name, doc: "A variable of the engine." }))];
}
