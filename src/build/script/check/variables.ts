import type { CodeFacts } from "../../source/code/code_facts.ts";
import { levelFor, wordsOf } from "../../source/code/code_words.ts";
import type { Position, Report } from "../../source/diagnostics.ts";
import type { NameType } from "../../../engine/commands/table.ts";
import type { Path } from "../../../engine/interpreter/path.ts";
import { ROOTS } from "../../../engine/interpreter/variables.ts";
import type { Names, Usage } from "./names.ts";

/** The engine's variables whose second step is a configured id. */
export const ROOT_TYPES = new Map<string, NameType>([
  ["items", "item"],
  ["stats", "stat"],
  ["skills", "skill"],
  ["quests", "quest"],
  ["buttons", "button"],
  ["baseSettings", "setting"],
  ["customSettings", "setting"],
]);

/** A tree of the paths that are written. Below an `open` branch anything may exist. */
interface Branch {
  open: boolean;
  children: Map<string, Branch>;
}

interface Read {
  /** The steps before the first computed one. */
  steps: string[];
  at: Position & Usage;
  locals: ReadonlySet<string>;
}

/** Finds variables that are read but never set. Wherever a write cannot be followed, it assumes the best. */
export class VariableUses {
  readonly #written: Branch = { open: false, children: new Map() };
  readonly #reads: Read[] = [];
  readonly #words: { word: string; at: Position; isSlip: boolean }[] = [];

  read(path: Path, at: Position & Usage, locals: ReadonlySet<string>): void {
    this.#readIndices(path, at, locals);
    if (!locals.has(path[0] as string)) this.#reads.push({ steps: fixedSteps(path), at, locals });
  }

  write(path: Path, at: Position, locals: ReadonlySet<string>): void {
    this.#readIndices(path, at, locals);
    this.writeBelow(fixedSteps(path));
  }

  /** Notes that anything below these steps may be set. */
  writeBelow(steps: string[]): void {
    let branch = this.#written;
    for (const step of canonical(steps)) {
      if (!branch.children.has(step)) branch.children.set(step, { open: false, children: new Map() });
      branch = branch.children.get(step)!;
    }
    branch.open = true;
  }

  /** Notes a word in a test. Unless it is known to be a slip, it is one only if it names a variable. */
  testWord(word: string, at: Position, isSlip: boolean): void {
    this.#words.push({ word, at, isSlip });
  }

  /** `ownCode` is the game's JavaScript and Wren. A variable whose name it uses may be set there. */
  report(names: Names, ownCode: CodeFacts, report: Report): void {
    for (const { word, at, isSlip } of this.#words) {
      const steps = word.split("[")[0].split(".");
      if (!isSlip && !Object.hasOwn(ROOTS, steps[0]) && this.#follow(steps).missing === 0) continue;
      report.warn(at, "constant-condition", `This tests the word "${word}" itself. Did you mean $${word}?`);
    }
    const wordsInCode = wordsOf(ownCode);
    // An object that is read as a whole can be filled through another name.
    for (const { steps } of this.#reads) {
      const { branch, missing } = this.#follow(canonical(steps));
      if (missing === undefined && branch !== this.#written) branch.open = true;
    }
    for (const { steps, at, locals } of this.#reads) {
      const path = canonical(steps);
      const { branch, missing } = this.#follow(path);
      if (missing === undefined) continue;
      const level = levelFor(wordsInCode, path[missing]);
      if (!level) continue;
      const type = ROOT_TYPES.get(steps[0]);
      if (type && steps.length > 1) names.expect(type, steps[1], at, level);
      if (Object.hasOwn(ROOTS, steps[0]) && !/^(data|global|globalSaveData)$/.test(steps[0])) continue;
      if (steps.length === 1 && Object.hasOwn(ROOTS, steps[0])) continue;
      const skipped = steps.length - path.length + missing;
      const nearby = [branch.children.keys(), ...skipped === 0 ? [locals, Object.keys(ROOTS)] : []];
      const hint = names.suggestions.for(path[missing], ...nearby).replace(
        /"(.*)"/,
        (_, name) => `"${steps.with(skipped, name).join(".")}"`,
      );
      const reader = at.user ? ` by ${at.user}` : "";
      report[level](at, "unset-variable", `The variable "${steps.join(".")}" is read${reader} but never set.${hint}`);
    }
  }

  #readIndices(path: Path, at: Position, locals: ReadonlySet<string>): void {
    for (const step of path) if (typeof step !== "string") this.read(step, at, locals);
  }

  /** How far a path is known to be written, and the index of the step at which that ends. */
  #follow(steps: string[]): { branch: Branch; missing?: number } {
    let branch = this.#written;
    for (const [index, step] of steps.entries()) {
      if (branch.open) break;
      if (!branch.children.has(step)) return { branch, missing: index };
      branch = branch.children.get(step)!;
    }
    return { branch };
  }
}

/** The steps before the first computed one. */
export function fixedSteps(path: Path): string[] {
  const computed = path.findIndex((step) => typeof step !== "string");
  return (computed === -1 ? path : path.slice(0, computed)) as string[];
}

/** One spelling for `$x` and `$data.x`, and for `global` and `globalSaveData`. */
function canonical(steps: string[]): string[] {
  if (steps[0] === "data") return steps.slice(1);
  return steps[0] === "global" ? steps.with(0, "globalSaveData") : steps;
}
