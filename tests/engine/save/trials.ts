/** Saves in a random story, edits it, loads the save, and holds the outcome against what the tree knows to be true. */
import assert from "node:assert/strict";
import { loadStory } from "../../../src/build/link/story.ts";
import { compileGame } from "../../../src/build/script/mod.ts";
import { Report } from "../../../src/build/source/diagnostics.ts";
import { loadGame } from "../../../src/build/source/load_game.ts";
import { Game } from "../../../src/engine/game.ts";
import { advance, newGame } from "../../../src/engine/inputs.ts";
import { withResources } from "../../../src/engine/interpreter/with_resources.ts";
import { pick } from "../../../src/engine/pick.ts";
import { fitSave, loadFitted } from "../../../src/engine/save/load.ts";
import { createSave } from "../../../src/engine/save/mod.ts";
import type { CallFrame } from "../../../src/engine/state.ts";
import { tempFolder } from "../../support/files.ts";
import { HELLO } from "../../support/site.ts";
import { editAtRandom } from "./story_edits.ts";
import { drawFrom, type Placed, print, SPEAKERS, type Statement, walk, Writer } from "./story_tree.ts";
import { saveOfVersion1 } from "./version_1.ts";

export const FAULTS = [
  "in a branch not taken",
  "past a choice",
  "an effect twice",
  "an effect lost",
  "a line skipped",
] as const;

export interface Trial {
  faults: typeof FAULTS[number][];
  /** Whether the line or its rewording survives where the player can be. */
  survives: boolean;
  isRight: boolean;
  isTold: boolean;
  /** For whoever has to look into it. */
  story: string;
}

const SOURCE = (() => {
  using folder = tempFolder({
    ...HELLO,
    "config/characters.yaml": `characters: { ${SPEAKERS.map((id) => `${id}: {}`)} }`,
  });
  return loadGame(folder.path, new Report());
})();

class Played {
  /** The statements whose lines have started to run. */
  readonly ran = new Set<Statement>();
  readonly picked = new Set<Statement>();

  constructor(readonly game: Game, readonly text: string, readonly statements: Statement[]) {}

  static async of(main: Statement): Promise<Played> {
    const { text, statements } = print(main);
    const report = new Report();
    const compiled = await compileGame({ ...SOURCE, scripts: [{ file: SOURCE.scripts[0].file, text }] }, report);
    assert.ok(!report.failed, text);
    return new Played(
      new Game(await loadStory({ source: SOURCE, compiled, report }), { now: () => 0, effect() {} }),
      text,
      statements,
    );
  }

  statementAt({ label, line }: Pick<CallFrame, "label" | "line">): Statement | undefined {
    const { line: first, lines } = this.game.program.label(label);
    return lines[line]?.[0] ? this.statements[first + lines[line][1]] : undefined;
  }

  watch(): void {
    const { isSpent } = this.game;
    this.game.isSpent = (state, frame, line) => {
      if (isSpent?.(state, frame, line)) return true;
      this.ran.add(this.statementAt(frame)!);
      return false;
    };
  }

  /** `wanted` are the options to prefer. */
  step(writer: Writer, wanted: Statement[] = []): Promise<void> {
    const { game } = this;
    if (game.state.pause?.kind !== "choice") return game.act(advance);
    const options = this.statementAt(game.frame!)!.block;
    const option = options.find((one) => wanted.includes(one)) ?? writer.pick(options);
    this.picked.add(option);
    return game.act(pick, options.indexOf(option));
  }
}

export async function runTrial(seed: number, version: 1 | 2 = 2): Promise<Trial> {
  const writer = new Writer(drawFrom(seed));
  const main = writer.story();
  const old = await Played.of(main);
  // A first playthrough counts the pauses, and a second makes the same picks and stops at one of them.
  let pauses = 0;
  for (await old.game.act(newGame, 1); old.game.running; pauses++) await old.step(writer);
  const route = [...old.picked];
  old.picked.clear();
  old.watch();
  await old.game.act(newGame, 1);
  for (let left = writer.draw(pauses); left > 0; left--) await old.step(writer, route);
  const save = version === 1 ? saveOfVersion1(old.game) : createSave(old.game);
  const [saved, picked, ranBefore] = [old.statementAt(old.game.frame!)!, [...old.picked], old.ran];
  const existed = new Set([...walk(main)].map(({ statement }) => statement));
  const edits = Array.from({ length: 1 + writer.draw(10) }, () => editAtRandom(writer, main, saved));

  const now = await Played.of(main);
  const { game } = now;
  const tree = [...walk(main)];
  const placeOf = (statement: Statement): Placed => tree.find((one) => one.statement === statement)!;
  const isTaken = (header: Statement, depth: number, around: Statement[]): boolean => {
    if (header.kind === "option") return picked.includes(header);
    const { block } = around[depth - 1] ?? main;
    return header.kind === "if" ? header.holds! : header.kind !== "else" || !block[block.indexOf(header) - 1].holds;
  };
  const fitted = await withResources(game, () => fitSave(game, JSON.parse(JSON.stringify(save))));
  const starts = fitted.state.stack.flatMap((frame) => now.statementAt(frame) ?? []);
  await game.act((game) => (loadFitted(game, fitted), now.watch()));
  const landed = game.frame && now.statementAt(game.frame);
  const isInBranch = [...starts, ...landed ? [landed] : []].some((one) => !placeOf(one).around.every(isTaken));
  const isRight = landed === saved;

  // The player heads for their old line again, and then plays to the end.
  const { around } = placeOf(saved);
  const met = new Set(landed ? [landed] : []);
  while (game.running && !game.fault) await now.step(writer, [...around, ...picked]);
  assert.equal(game.fault, undefined);
  for (const statement of now.ran) met.add(statement);
  const wasChosen = (header: Statement, depth: number, outer: Statement[]): boolean =>
    header.kind === "option"
      ? now.picked.has(header) || picked.includes(header) && !met.has(outer[depth - 1])
      : isTaken(header, depth, outer);
  const leftEarly = tree.findIndex(({ statement, around }) =>
    statement.kind === "jump" && met.has(statement) && around.at(-1)?.kind === "option"
  );
  const end = leftEarly < 0 ? undefined : Math.max(0, leftEarly);
  const missed = tree.slice(0, end).slice(tree.indexOf(placeOf(saved)))
    .filter(({ statement, around }) =>
      !statement.isDeleted && !/else|option/.test(statement.kind) && !met.has(statement) && around.every(wasChosen)
    )
    .map(({ statement }) => statement);
  const found = [
    isInBranch,
    missed.some(({ kind }) => kind === "choice"),
    [...now.ran].some((statement) => statement?.kind === "effect" && ranBefore.has(statement)),
    missed.some((statement) => statement.kind === "effect" && existed.has(statement)),
    missed.some((statement) => statement.kind === "say" && existed.has(statement) && statement !== saved),
  ];
  const lineOf = (played: Played, statement?: Statement) => played.statements.lastIndexOf(statement!);
  return {
    faults: FAULTS.filter((_, index) => found[index]),
    survives: !saved.isDeleted && around.every(isTaken),
    isRight,
    isTold: fitted.doubts.length > 0,
    story: `Seed ${seed}: ${edits.join(", ")}. Saved on line ${lineOf(old, saved)} of\n${old.text}\n\n` +
      `which missed ${missed.map((one) => lineOf(now, one))} and is line ${lineOf(now, saved)}, and landed on ${
        lineOf(now, landed)
      } of\n${now.text}`,
  };
}

export async function runTrials(count: number, version: 1 | 2): Promise<Trial[]> {
  const trials: Trial[] = [];
  for (let seed = 0; seed < count; seed++) {
    const trial = await runTrial(seed, version);
    // The scripts of 10,000 trials would fill the memory.
    trials.push(trial.faults.length > 0 ? trial : { ...trial, story: "" });
  }
  return trials;
}
