import {
  type Chunk,
  chunkKey,
  type Expression,
  INDEX_KEY,
  type Label,
  type LabelIndex,
  TEMPLATE,
  VARIABLE,
} from "../../format/program.ts";
import type { Game } from "../game.ts";
import type { Command } from "../host.ts";
import { find } from "../values/records.ts";
import type { Resources } from "./resources.ts";
import { read, toPath } from "./variables.ts";

/** Takes `arity` operands, and leaves its result. A line has one step for each value and command in it. */
export interface Step {
  run: Command;
  arity: number;
}

export interface LinkedLabel extends Label {
  /** The steps of each line, made when the line first runs. */
  steps: Step[][];
}

/** Finds labels in the chunks of a story, and turns their lines into steps. */
export class Program {
  readonly #labels = new Map<string, LinkedLabel>();
  readonly #chunkOf = new Map<string, number>([["main", 0]]);

  constructor(readonly resources: Resources) {}

  /** Returns the label if the story has it. It throws `NotLoaded` if a resource must be loaded to find out. */
  search(name: string): LinkedLabel | undefined {
    const { resources } = this;
    const known = this.#labels.get(name);
    if (known) return known;
    if (!this.#chunkOf.has(name) && resources.exists(INDEX_KEY)) this.#learn(resources.get<LabelIndex>(INDEX_KEY));
    const { labels, links } = resources.get<Chunk>(chunkKey(this.#chunkOf.get(name) ?? 0));
    this.#learn(links);
    for (const label of labels) {
      if (!this.#labels.has(label.name)) this.#labels.set(label.name, { ...label, steps: [] });
    }
    return this.#labels.get(name);
  }

  label(name: string): LinkedLabel {
    const label = this.search(name);
    if (!label) throw new Error(`Unknown label "${name}".`);
    return label;
  }

  steps(label: LinkedLabel, line: number): Step[] {
    return label.steps[line] ??= this.#flatten(label.lines[line].slice(2) as Expression, []);
  }

  #learn(index: LabelIndex): void {
    for (const [name, chunk] of index) this.#chunkOf.set(name, chunk);
  }

  #flatten(expression: Expression, steps: Step[]): Step[] {
    if (!Array.isArray(expression)) {
      steps.push({ run: () => expression ?? undefined, arity: 0 });
      return steps;
    }
    const [keyword, ...args] = expression;
    if (keyword === VARIABLE) {
      const path = toPath(args[0] as string);
      steps.push({ run: (game: Game) => read(game, path), arity: 0 });
    } else if (keyword === TEMPLATE) {
      steps.push({ run: (game: Game) => game.text(args[0] as string, true), arity: 0 });
    } else {
      for (const arg of args) this.#flatten(arg, steps);
      steps.push({ run: find(this.resources.story.commands, keyword, "command"), arity: args.length });
    }
    return steps;
  }
}
