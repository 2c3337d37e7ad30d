/**
 * Random stories as one tree, in which a label is only a wrapper around some statements. A statement keeps its identity
 * through every edit, and a deleted one stays in its place, so the tree knows where a save belongs.
 */

export type Draw = (count: number) => number;

export interface Statement {
  kind: "say" | "effect" | "if" | "else" | "choice" | "option" | "jump" | "run";
  /** Its words, its condition, its effect or its label's name. */
  text: string;
  speaker?: string;
  block: Statement[];
  /** For an `if`: whether its condition holds. */
  holds?: boolean;
  isDeleted?: boolean;
}

export const SPEAKERS = ["ada", "bo", "cy", "dee", "eli", "fay"];

const WORDS =
  `the the the a a I I you you it is is was to to of and and in that not we have this what no for on with but
  river lantern mill keeper gate stone night bell rope salt wind song door hill boat honey iron fox owl bridge letter
  mother road winter bread knife window garden coin stranger fire morning shadow promise quiet old cold bright late
  tired small heavy strange wait know think find leave take open listen remember carry answer follow break keep`.split(
    /\s+/,
  );

/** Lines that a story has many times. */
const STOCK = ["…", "Yes.", "What?"];

export function drawFrom(seed: number): Draw {
  let state = seed;
  return (count) => {
    state = state + 0x6d2b79f5 | 0;
    let mixed = Math.imul(state ^ state >>> 15, state | 1);
    mixed ^= mixed + Math.imul(mixed ^ mixed >>> 7, mixed | 61);
    return ((mixed ^ mixed >>> 14) >>> 0) % count;
  };
}

export class Writer {
  #made = 0;

  constructor(readonly draw: Draw) {}

  pick<T>(list: T[]): T {
    return list[this.draw(list.length)];
  }

  word(): string {
    return this.pick(WORDS);
  }

  sentence(least = 2, most = 16): string {
    return Array.from({ length: least + this.draw(most - least + 1) }, () => this.word()).join(" ") + ".";
  }

  name(): string {
    return `${this.word()}_${++this.#made}`.toLowerCase();
  }

  say(): Statement {
    const text = this.draw(12) === 0 ? this.pick(STOCK) : this.sentence();
    return { kind: "say", text, speaker: this.pick([undefined, "ada", "ada", "bo"]), block: [] };
  }

  effect(): Statement {
    return {
      kind: "effect",
      text: this.draw(4) === 0 ? "add love 1" : `add ${this.name()} ${1 + this.draw(9)}`,
      block: [],
    };
  }

  /** A condition reads a variable that no line sets, so it always gives the same. */
  if(block: Statement[], holds = this.draw(3) > 0): Statement {
    return { kind: "if", text: holds ? `(! $${this.name()})` : `$${this.name()}`, holds, block };
  }

  choice(blocks: Statement[][]): Statement {
    const common = this.draw(5) === 0 ? ["Yes", "No", "Perhaps"] : [];
    const options = blocks.map((block, at): Statement => ({
      kind: "option",
      text: common[at] ?? this.sentence(1, 5),
      block,
    }));
    return { ...this.say(), kind: "choice", text: this.sentence(), block: options };
  }

  block(depth: number, most = 6): Statement[] {
    return [this.say(), ...Array.from({ length: 1 + this.draw(most) }, () => this.#statements(depth)).flat()];
  }

  #statements(depth: number): Statement[] {
    const kind = this.draw(depth < 2 ? 14 : 10);
    if (kind < 7) return [this.say()];
    if (kind < 10) return [this.effect()];
    if (kind === 10) return [this.if(this.block(depth + 1))];
    if (kind === 11) return [this.if(this.block(depth + 1)), { kind: "else", text: "", block: this.block(depth + 1) }];
    if (kind === 12) return [this.choice(Array.from({ length: 2 + this.draw(2) }, () => this.block(depth + 1)))];
    return [{ kind: "run", text: this.name(), block: this.block(depth + 1) }];
  }

  /** `main` and two labels that follow it. Now and then one is far longer than a save's excerpt. */
  story(): Statement {
    const label = (text: string, ...rest: Statement[]): Statement => ({
      kind: "jump",
      text,
      block: [...this.block(0, this.draw(5) === 0 ? 40 : 10), ...rest],
    });
    return label("main", label(this.name(), label(this.name())));
  }
}

export interface Placed {
  statement: Statement;
  /** Outermost first. */
  around: Statement[];
}

/** In the order of the story. */
export function* walk(statement: Statement, around: Statement[] = []): Generator<Placed> {
  yield { statement, around };
  for (const inner of statement.block) yield* walk(inner, [...around, statement]);
}

/** The script, and the statement on each of its lines. */
export function print(main: Statement): { text: string; statements: Statement[] } {
  const [lines, statements]: [string[], Statement[]] = [[], []];
  const labels = [main];
  const write = (statement: Statement, margin: string): void => {
    const { kind, text, speaker, block, isDeleted } = statement;
    const add = (line: string): unknown => (lines.push(margin + line), statements[lines.length] = statement);
    const said = speaker ? `talk ${speaker} idle "${text}"` : `"${text}"`;
    if (isDeleted) return;
    if (kind === "jump" || kind === "run") return void (add(`${kind} ${text}`), labels.push(statement));
    if (kind === "choice") add("choice:");
    add({ say: said, effect: text, if: `if ${text}:`, else: "else:", choice: `  ${said}`, option: `"${text}":` }[kind]);
    for (const inner of block) write(inner, `${margin}  `);
  };
  for (const { text, block } of labels) {
    lines.push(`${text}:`);
    for (const statement of block) write(statement, "  ");
  }
  return { text: lines.join("\n"), statements };
}
