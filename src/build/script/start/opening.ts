/** Follows the lines that every new game runs before its first pause, to find the constants that they set. */
import { parsePath } from "../../../engine/interpreter/path.ts";
import type { Dictionary, Value } from "../../../engine/state.ts";
import { put } from "../../../engine/values/records.ts";
import { type Expression, type Label, type Line, VARIABLE } from "../../../format/program.ts";
import { type FullPath, fullPath } from "../../../format/starting_values.ts";
import { paramAt } from "../check/arguments.ts";
import { fixedSteps } from "../check/variables.ts";
import { type Call, callOf, callsOn } from "../listing.ts";
import type { Constants } from "./constants.ts";

/** What waits for the player, or leaves the label. A transition does not count, since its wait is not written out. */
const STOPS =
  /^(talk|think|narrate|append_text|text_field|#choice|wait|save|save_prompt|change_scene|menu_return|jump)$/;
const CHANGES_ARRAY = /^(push|unshift|pop|shift|reverse|splice|shuffle)$/;

/** Labels that call each other can take very long to follow. */
const MAX_LINES = 100_000;

export class Opening {
  /** The variables that were set, by the JSON of their path. */
  readonly written = new Map<string, FullPath>();
  readonly #running = new Set<string>();
  readonly #stopping = new Map<string, boolean>();
  #linesLeft = MAX_LINES;

  constructor(readonly labels: Map<string, Label>, readonly constants: Constants) {}

  /** Gives whether the label came to its end, so that its caller goes on. */
  follow(name: Expression, args: Value[] = []): boolean {
    const label = typeof name === "string" ? this.labels.get(name) : undefined;
    if (!label || this.#running.has(label.name)) return false;
    this.#running.add(label.name);
    const locals: Dictionary = {};
    label.params.forEach((param, index) => index < args.length && put(locals, param, args[index] ?? null));
    const hasEnded = this.#followLines(label.lines, locals);
    this.#running.delete(label.name);
    return hasEnded;
  }

  #followLines(lines: Line[], locals: Dictionary): boolean {
    for (let index = 0; index < lines.length; index++) {
      if (this.#linesLeft-- < 0) return false;
      this.constants.locals = locals;
      const line = lines[index];
      const [keyword, ...args] = callOf(line);
      if (keyword === "#if") {
        const end = line.at(-1) as number;
        const block = lines.slice(index, end);
        if (this.#mayStop(block)) return false;
        // What follows a conditional `return` is conditional too, but the caller goes on either way.
        if (callsOn(block).some(([keyword]) => keyword === "return")) return !this.#mayStop(lines.slice(end));
        index = end - 1;
        continue;
      }
      const [own, ...inner] = callsOn([line]);
      if (inner.some((call) => this.#stops(call))) return false;
      if (keyword === "run" || keyword === "jump") {
        if (!this.follow(args[0], args.slice(1).map((arg) => this.#valueOf(arg))) || keyword === "jump") return false;
        continue;
      }
      if (this.#stops(own)) return false;
      for (const call of inner) this.#forget(call);
      if (keyword === "return") return true;
      try {
        this.#run(own, locals);
      } catch {
        // The line fails in a game too, which goes no further.
        return false;
      }
    }
    return true;
  }

  #run(call: Call, locals: Dictionary): void {
    const { constants } = this;
    const [keyword, ...args] = call;
    if (keyword === "var") put(locals, String(args[0]), this.#valueOf(args[1]) ?? null);
    else if (keyword === "set" || keyword === "add") {
      const name = this.#valueOf(args[0]);
      const path = name === undefined ? undefined : parsePath(String(name));
      if (!path) return;
      const [old, given] = [constants.at(path), this.#valueOf(args[1])] as (number | undefined)[];
      const sum = old === undefined || given === undefined ? undefined : given + (old || 0);
      const written = fullPath(fixedSteps(path));
      if (constants.store(path, keyword === "set" ? given : sum)) this.written.set(JSON.stringify(written), written);
    } else if (CHANGES_ARRAY.test(keyword)) {
      const values = args.map((arg) => this.#valueOf(arg));
      if (keyword === "shuffle" || values.includes(undefined)) this.#forget(call);
      else constants.change(keyword, values);
    }
  }

  /** Forgets the variable that a call changes in a way that is not followed. */
  #forget([keyword, target]: Call): void {
    const isChanged = CHANGES_ARRAY.test(keyword) && Array.isArray(target) && target[0] === VARIABLE;
    const name = isChanged ? target[1] : keyword === "set" || keyword === "add" ? target : undefined;
    const path = typeof name === "string" && parsePath(name);
    if (path) this.constants.store(path, undefined);
  }

  #valueOf(expression: Expression): Value {
    try {
      return this.constants.valueOf(expression);
    } catch {
      // The value may hold a part that is not known here.
      return undefined;
    }
  }

  #mayStop(lines: Line[]): boolean {
    return callsOn(lines).some((call) => this.#stops(call));
  }

  #stops([keyword, ...args]: Call): boolean {
    const params = this.constants.context.vocabulary.get(keyword)?.params ?? [];
    return STOPS.test(keyword) ||
      args.some((arg, index) => paramAt(params, index)?.types[0] === "label" && this.#labelMayStop(arg));
  }

  #labelMayStop(name: Expression): boolean {
    if (typeof name !== "string") return true;
    if (!this.#stopping.has(name)) {
      // A label that calls itself counts as one that stops.
      this.#stopping.set(name, true);
      this.#stopping.set(name, this.#mayStop(this.labels.get(name)?.lines ?? []));
    }
    return this.#stopping.get(name)!;
  }
}
