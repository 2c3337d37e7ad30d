/** What one compilation of a game keeps for the next, so that an edit costs in proportion to what it touches. */
import { type Diagnostic, Report } from "../../source/diagnostics.ts";
import type { TextFile } from "../../source/text.ts";
import type { Config } from "../../../format/config/mod.ts";
import { Chunker } from "../chunks.ts";
import type { GameContext } from "../compile/context.ts";
import type { CompiledLabel } from "../compile/label.ts";
import { propsIn } from "../stage/check.ts";
import { parseDefaults } from "../syntax/defaults.ts";
import { parseScript } from "../syntax/parse.ts";
import type { LabelSource, Statement } from "../syntax/tree.ts";
import { type Recording, type RecordingNames, RecordingVariables } from "./recording.ts";
import { reparse } from "./reparse.ts";

interface Parsed {
  text: string;
  labels: LabelSource[];
  diagnostics: Diagnostic[];
  defaults?: { statements: Statement[]; diagnostics: Diagnostic[] };
}

interface Kept {
  compiled: CompiledLabel;
  keywords: Set<string>;
  computed: Set<string>;
  names: Recording;
  variables: Recording;
}

export type Compile = (label: LabelSource, context: GameContext) => CompiledLabel;

/** It serves one game, at one strictness. */
export class CompileMemory {
  readonly chunker = new Chunker();
  #parsed = new Map<string, Parsed>();
  #config = "";
  #props = new WeakMap<LabelSource, string[]>();
  #surroundings = "";
  #kept = new WeakMap<LabelSource, Kept>();

  /** An unchanged script gives the same objects again. */
  parse(scripts: TextFile[], report: Report): LabelSource[] {
    const parsed = scripts.map((script): [string, Parsed] => {
      const earlier = this.#parsed.get(script.file);
      if (earlier?.text === script.text) return [script.file, earlier];
      const own = new Report(report.strictness);
      const labels = (earlier?.diagnostics.length === 0 && reparse(script, earlier)) || parseScript(script, own);
      return [script.file, { text: script.text, labels, diagnostics: own.diagnostics }];
    });
    this.#parsed = new Map(parsed);
    for (const [, { diagnostics }] of parsed) report.adopt(diagnostics);
    return parsed.flatMap(([, { labels }]) => labels);
  }

  defaults(scripts: TextFile[], report: Report): Statement[] {
    return scripts.flatMap((script) => {
      const parsed = this.#parsed.get(script.file)!;
      if (!parsed.defaults) {
        const own = new Report(report.strictness);
        parsed.defaults = { statements: parseDefaults(script, own), diagnostics: own.diagnostics };
      }
      report.adopt(parsed.defaults.diagnostics);
      return parsed.defaults.statements;
    });
  }

  props(config: Config, labels: LabelSource[]): string[] {
    const json = JSON.stringify(config);
    if (json !== this.#config) [this.#config, this.#props] = [json, new WeakMap()];
    return labels.flatMap((label) => {
      if (!this.#props.has(label)) this.#props.set(label, [...propsIn(config, label.block)]);
      return this.#props.get(label)!;
    });
  }

  /** Compiles the labels that are new, and all of them if anything has changed that a line can name. */
  compile(labels: LabelSource[], context: GameContext, compile: Compile): CompiledLabel[] {
    const surroundings = surroundingsOf(labels, context);
    if (surroundings !== this.#surroundings) [this.#surroundings, this.#kept] = [surroundings, new WeakMap()];
    return labels.map((label) => {
      const earlier = this.#kept.get(label);
      const { compiled, keywords, computed, names, variables } = earlier ?? this.#record(label, context, compile);
      if (earlier) { for (const tell of names) tell(context); }
      for (const tell of variables) tell(context);
      for (const keyword of keywords) context.keywords.add(keyword);
      for (const kind of computed) context.computed.add(kind);
      return compiled;
    });
  }

  #record(label: LabelSource, context: GameContext, compile: Compile): Kept {
    const names = context.names as RecordingNames;
    const { diagnostics } = context.report;
    const [findings, uses] = [diagnostics.length, names.recording = []];
    const variables = new RecordingVariables();
    const [keywords, computed] = [new Set<string>(), new Set<string>()];
    // A plugin's one warning, the numbers of snippets and all suggestions depend on the labels before.
    let standsAlone = true;
    const idleCommands = watched(context.idleCommands, () => standsAlone = false);
    const snippets = watched(context.snippets, () => standsAlone = false);
    const compiled = compile(label, { ...context, variables, keywords, computed, idleCommands, snippets });
    names.recording = undefined;
    const kept = { compiled, keywords, computed, names: uses, variables: variables.recording };
    if (standsAlone && diagnostics.length === findings) this.#kept.set(label, kept);
    return kept;
  }
}

function watched<T extends Set<string> | Map<string, string>>(collection: T, onUse: () => void): T {
  return new Proxy(collection, {
    get(target, key): unknown {
      onUse();
      const member: unknown = Reflect.get(target, key);
      return typeof member === "function" ? member.bind(target) : member;
    },
  });
}

/** All that a label's compilation reads, beside the label. */
function surroundingsOf(labels: LabelSource[], context: GameContext): string {
  const { source: { root, config, publicFiles }, names: { maps }, vocabulary, translationKeys, props } = context;
  const { keys, entries, animations, inCode } = maps.world?.names ?? {};
  const onMaps = [
    maps.names,
    ...[keys, entries, animations, inCode?.used, inCode?.mentioned].map((names) => [...names ?? []]),
  ];
  const named = [labels.map(({ name }) => name), [...vocabulary], [...translationKeys], [...props]];
  return JSON.stringify([root, config, publicFiles, onMaps, named]);
}
