/** Script text to checked program. */
import { joinFacts, readCode } from "../source/code/code_facts.ts";
import { stringsIn } from "../source/data/walk.ts";
import { type Diagnostic, type Position, type Report, startOf } from "../source/diagnostics.ts";
import type { GameSource } from "../source/game_source.ts";
import { displayPath } from "../source/print_diagnostics.ts";
import { didYouMean } from "../source/suggest.ts";
import { stageCommands } from "../../engine/commands/stage.ts";
import type { Plan } from "../source/code/plan.ts";
import type { BakedMaps } from "../maps/mod.ts";
import type { LinkedWorld } from "../maps/objects/mod.ts";
import { checkConfigReferences } from "./check/config_references.ts";
import { mayHideLabels, noExits, reachableLabels, reportUnreachable } from "./check/label_graph.ts";
import { checkMapReferences } from "./compile/map_references.ts";
import { Names } from "./check/names.ts";
import { checkConfigTags } from "./check/text_tags.ts";
import { VariableUses } from "./check/variables.ts";
import { dropConsequences } from "./triage/consequences.ts";
import { softenUnreachable } from "./triage/unreachable.ts";
import { Chunker } from "./chunks.ts";
import type { GameContext } from "./compile/context.ts";
import { type CompiledLabel, compileLabel } from "./compile/label.ts";
import { dataResources } from "./data_files.ts";
import { planCommands } from "./command_plan.ts";
import { loadOwnCommands, NO_OWN_COMMANDS } from "./own_commands.ts";
import type { CompileMemory } from "./reuse/memory.ts";
import { RecordingNames } from "./reuse/recording.ts";
import { propsIn } from "./stage/check.ts";
import { notePictures } from "./stage/pictures.ts";
import { startingValuesOf } from "./start/mod.ts";
import { parseDefaults } from "./syntax/defaults.ts";
import { parseScript } from "./syntax/parse.ts";
import type { LabelSource } from "./syntax/tree.ts";
import { vocabularyOf } from "./vocabulary.ts";

/** What the compiler must know of a game's maps. */
export interface MapFacts {
  names: string[];
  /** The labels that the maps name. */
  labels: { name: string; at: Position; owner?: string }[];
  world?: LinkedWorld;
  resources?: BakedMaps["resources"];
  places?: BakedMaps["places"];
}

export interface CompiledGame {
  /** The JSON that the engine loads on demand, by key: chunks of the program, data files and translations. */
  resources: Map<string, unknown>;
  /** The keywords in the program. */
  keywords: Set<string>;
  /** The labels that a player can get to. */
  reachable: Set<string>;
  /** The plan of each command in the program, by keyword. */
  commands: Record<string, Plan>;
  /** The JavaScript of each `run_js` and `call_js_method`, by the keyword that stands for it. */
  snippets: Map<string, string>;
  /** The findings that were withheld because they only follow from another, each with that cause. */
  consequences: Map<Diagnostic, Diagnostic>;
}

/**
 * Compiles and checks a game. It reports all that it finds, and puts a fault for each line that cannot run. With the `memory`
 * of an earlier run, it gives the same sooner.
 */
export async function compileGame(
  source: GameSource,
  report: Report,
  maps: MapFacts = { names: [], labels: [] },
  memory?: CompileMemory,
): Promise<CompiledGame> {
  const since = report.diagnostics.length;
  const written = memory?.parse(source.scripts, report) ??
    source.scripts.flatMap((script) => parseScript(script, report));
  const labels = gatherLabels(written, source, report);
  const sources = [...labels.values()];
  const own = source.commandModule ? await loadOwnCommands(source.commandModule, report) : NO_OWN_COMMANDS;
  const names = new (memory ? RecordingNames : Names)(source, labels.keys(), maps, report);
  const context: GameContext = {
    source,
    report,
    names,
    vocabulary: vocabularyOf(labels, source, own.definitions),
    translationKeys: new Set(Object.values(source.strings).flatMap(Object.keys)),
    variables: new VariableUses(),
    keywords: new Set(),
    snippets: new Map(),
    computed: new Set(),
    idleCommands: new Set(),
    props: new Set(
      memory?.props(source.config, sources) ?? sources.flatMap(({ block }) => [...propsIn(source.config, block)]),
    ),
  };
  const results = memory?.compile(sources, context, compile) ?? sources.map((label) => compile(label, context));
  const compiled = new Map(results.map((result) => [result.label.name, result]));
  const defaults = memory?.defaults(source.scripts, report) ??
    source.scripts.flatMap((script) => parseDefaults(script, report));
  const atMargin = { ...context, locals: new Set<string>(), exits: noExits() };
  const start = startingValuesOf(defaults, new Map(results.map(({ label }) => [label.name, label])), atMargin);
  const data = dataResources(context);
  checkMapReferences(maps, context);
  checkConfigTags(source, report);
  context.variables.report(names, joinFacts(readCode(own.code), maps.world?.code ?? joinFacts()), report);

  const exits = new Map([...compiled].map(([name, { exits }]) => [name, exits]));
  const fromMain = reachableLabels(["main"], exits, false);
  const roots = [
    ...fromMain,
    ...atMargin.exits.labels,
    ...checkConfigReferences(source, names),
    ...maps.labels.map(({ name }) => name),
    ...maps.world?.names.inCode.used ?? [],
    ...stringsIn([...data.values()]).map((text) => text.split(" ")[0]),
  ];
  const reached = reachableLabels(roots, exits, context.computed.has("label"));
  if (labels.has("main") && !mayHideLabels(source.root, report)) {
    const mentioned = reachableLabels(maps.world?.names.inCode.mentioned ?? [], exits, context.computed.has("label"));
    reportUnreachable(labels, reached, mentioned, report);
  }
  const consequences = dropConsequences(source, maps, report, since);
  const { vocabulary } = context;
  softenUnreachable({ source, maps, written, labels, vocabulary, defaults, ownCode: own.code, data }, report);

  const ordered = [...new Set([...reached, ...labels.keys()])].map((name) => compiled.get(name)!);
  const chunks = (memory?.chunker ?? new Chunker()).split(ordered, start);
  return {
    resources: new Map([...chunks, ...data]),
    keywords: context.keywords,
    reachable: reached,
    commands: planCommands(context, own),
    snippets: new Map([...context.snippets].map(([code, keyword]) => [keyword, code])),
    consequences,
  };
}

const STAGE_KEYWORDS = Object.keys(stageCommands.commands);

function compile(source: LabelSource, context: GameContext): CompiledLabel {
  const compiled = compileLabel(source, context);
  const isStaged = STAGE_KEYWORDS.some((keyword) => context.keywords.has(keyword));
  if (isStaged) notePictures(context.source.config, compiled.label);
  return compiled;
}

function gatherLabels(written: LabelSource[], { scripts }: GameSource, report: Report): Map<string, LabelSource> {
  const labels = new Map<string, LabelSource>();
  for (const label of written) {
    const earlier = labels.get(label.name)?.at;
    if (earlier) {
      const place = `${displayPath(earlier.file)}:${earlier.line}`;
      report.warn(label.at, "duplicate-label", `The label "${label.name}" replaces the one at ${place}.`);
    }
    labels.set(label.name, label);
  }
  if (scripts.length > 0 && !labels.has("main")) {
    const near = didYouMean("main", labels.keys()).replace(/Did you mean (".*")\?/, "Is it $1?");
    report.fatal(startOf(scripts[0].file), "no-main", `A game starts at the label "main", and there is none.${near}`);
  }
  return labels;
}
