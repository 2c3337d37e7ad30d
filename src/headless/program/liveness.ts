/** Liveness analysis: finds the variables that may still be read. When in doubt, it treats all of them as live. */
import type { Story } from "../../engine/host.ts";
import { parsePath, type Path, PLACEHOLDER } from "../../engine/interpreter/path.ts";
import { own } from "../../engine/values/records.ts";
import type { CallFrame } from "../../engine/state.ts";
import { type Expression, type Label, TEMPLATE, VARIABLE } from "../../format/program.ts";
import { type Call, callOf, callsOn, chunksIn, defaultsIn, labelsIn } from "../../build/script/listing.ts";
import { SHOWN_ARGUMENT, typeOfArgument } from "./listing.ts";

/** A set of names, one bit each. */
type Names = bigint;
const ALL: Names = -1n;

/** The commands that can cause any label to start later. */
const STARTS_LABELS = /^(create_sprite|create_object|change_scene)$/;

interface Uses {
  reads: Names;
  labels: string[];
}

export class Liveness {
  readonly #bits = new Map<string, Names>();
  /** For each line of a label, what is read from there on. */
  readonly #ahead = new Map<string, Names[]>();
  /** What is read by the labels that can start at any time. */
  #always: Names = 0n;

  constructor(story: Story) {
    const keywords = Object.keys(story.commands);
    if (story.world || keywords.some((keyword) => /^#(own |js)/.test(keyword))) this.#always = ALL;
    else this.#analyse(story, keywords.some((keyword) => STARTS_LABELS.test(keyword)) || mayChangeConfig(story));
  }

  /** Returns a test for whether a name in `data` may still be read from this call stack. */
  at(stack: CallFrame[]): (name: string) => boolean {
    let live = this.#always;
    // While a choice gathers its options, its prompt above them has yet to run, so the whole label counts.
    for (const { label, line, options } of stack) live |= this.#ahead.get(label)?.[options ? 0 : line] ?? 0n;
    return live < 0n ? () => true : (name) => (live & (this.#bits.get(name) ?? 0n)) !== 0n;
  }

  /** Whether the line only stores what `keyword` gives, under a name that is never read again. */
  discards(stack: CallFrame[], [command, path, value]: Call, keyword: string): boolean {
    const name = command === "set" && Array.isArray(value) && value[0] === keyword && plainName(path);
    return Boolean(name) && !this.at(stack)(name as string);
  }

  #analyse(story: Story, startsAny: boolean): void {
    const labels = labelsIn(story.resources);
    const uses = new Map(labels.map((label) => [label.name, this.#usesOf(label)]));
    const callers = new Map<string, string[]>(labels.map(({ name }) => [name, []]));
    for (const [name, lines] of uses) {
      for (const { labels } of lines) for (const to of labels) callers.get(to)?.push(name);
    }
    // A Set's iterator also visits what is added on the way.
    const waiting = new Set([...uses.keys()].reverse());
    for (const name of waiting) {
      waiting.delete(name);
      const before = this.#ahead.get(name)?.[0] ?? 0n;
      let live = 0n;
      const ahead = uses.get(name)!.toReversed().map(({ reads, labels }) =>
        live = labels.reduce((sum, to) => sum | (this.#ahead.get(to)?.[0] ?? 0n), live | reads)
      );
      this.#ahead.set(name, ahead.reverse());
      if (live !== before) { for (const caller of callers.get(name)!) waiting.add(caller); }
    }
    const config = JSON.stringify(story.config);
    for (const [name, [live = 0n]] of this.#ahead) {
      if (startsAny || config.includes(JSON.stringify(name))) this.#always |= live;
    }
  }

  #usesOf({ lines }: Label): Uses[] {
    return lines.map((line) => {
      const uses: Uses = { reads: 0n, labels: [] };
      this.#gather(callOf(line), uses);
      return uses;
    });
  }

  #gather([keyword, ...args]: Call, uses: Uses): void {
    if (keyword === VARIABLE) return void (uses.reads |= this.#reading(parsePath(String(args[0]))));
    if (keyword === TEMPLATE) {
      const names = [...String(args[0]).matchAll(PLACEHOLDER)];
      // A text without a placeholder is a translation key, and its translation may read any variable.
      if (names.length === 0) uses.reads = ALL;
      for (const [, , name] of names) uses.reads |= this.#reading(parsePath(name));
      return;
    }
    args.forEach((arg, index) => {
      const type = typeOfArgument(keyword, index);
      if (type === "label" && typeof arg === "string") uses.labels.push(arg);
      else if (type === "label" || (type === "path" && typeof arg !== "string")) uses.reads = ALL;
      // Writing inside a value also reads it, because the write fails if the value is not an object.
      else if (type === "path" && !plainName(arg)) uses.reads |= this.#reading(parsePath(arg as string));
      if (Array.isArray(arg) && !isOnlyShown(keyword, index, arg)) this.#gather(arg, uses);
    });
  }

  #reading(path: Path | undefined): Names {
    if (!path) return 0n;
    const name = path[0] === "data" ? path[1] : path[0];
    if (typeof name !== "string") return ALL;
    return path.reduce((sum, step) => typeof step === "string" ? sum : sum | this.#reading(step), this.#bit(name));
  }

  #bit(name: string): Names {
    if (!this.#bits.has(name)) this.#bits.set(name, 1n << BigInt(this.#bits.size));
    return this.#bits.get(name)!;
  }
}

/** A script that gets at the config can make a button start any label. */
function mayChangeConfig(story: Story): boolean {
  const defaults = defaultsIn(chunksIn(story.resources)).map(({ line }) => line);
  return callsOn([...defaults, ...labelsIn(story.resources).flatMap(({ lines }) => lines)]).some(([keyword, ...args]) =>
    args.some((arg, index) =>
      (keyword === VARIABLE || typeOfArgument(keyword, index) === "path") &&
      (typeof arg !== "string" || parsePath(arg)?.[0] === "config")
    )
  );
}

/** The name in `x` or `data.x`. */
function plainName(path: Expression | undefined): string | undefined {
  return typeof path === "string" ? path.match(/^(?:data\.)?(?!data$)([^.[\]]+)$/)?.[1] : undefined;
}

/** An option whose text comes out empty is hidden, so that text matters. */
function isOnlyShown(keyword: string, index: number, [inner, text]: Call): boolean {
  if (inner !== TEMPLATE || own(SHOWN_ARGUMENT, keyword) !== index) return false;
  return keyword !== "#option" || String(text).replace(PLACEHOLDER, "") !== "";
}
