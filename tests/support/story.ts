import assert from "node:assert/strict";
import { relative } from "node:path";
import type { Strictness } from "../../src/build/source/diagnostics.ts";
import { sortDiagnostics } from "../../src/build/source/print_diagnostics.ts";
import { Game } from "../../src/engine/game.ts";
import type { Effect, Story } from "../../src/engine/host.ts";
import { newGame } from "../../src/engine/inputs.ts";
import { loadSave } from "../../src/engine/save/load.ts";
import { createSave, packProfile } from "../../src/engine/save/mod.ts";
import { unpackProfile } from "../../src/engine/save/read.ts";
import type { Answer } from "../../src/headless/answers.ts";
import { answersFrom, playThrough } from "../../src/headless/playthrough.ts";
import type { TranscriptLine } from "../../src/headless/transcript.ts";
import { type Files, tempFolder } from "./files.ts";
import { prepareGame } from "./site.ts";

/** A script, which may be indented as a whole, or all the files of a game. */
export type Source = string | Files;

export function dedent(text: string) {
  const margin = text.match(/^\n( +)/)?.[1];
  return margin ? text.slice(1).replaceAll(new RegExp(`^${margin}`, "gm"), "") : text;
}

async function prepare(source: Source, strictness: Strictness) {
  const files = typeof source === "string" ? { "scripts/main.narrat": source } : source;
  using folder = tempFolder(
    Object.fromEntries(
      Object.entries(files).map(([path, text]) => [path, typeof text === "string" ? dedent(text) : text]),
    ),
  );
  const { report, loadStory } = await prepareGame(folder.path, strictness);
  const findings = sortDiagnostics(report.diagnostics).map((one) => ({
    ...one,
    file: relative(folder.path, one.file),
  }));
  return { loadStory, findings };
}

/** Each finding as `file:line:column severity code: message`, without the file if it is the main script. */
export async function findings(source: Source, strictness: Strictness = "normal") {
  return (await prepare(source, strictness)).findings.map(({ file, line, column, severity, code, message }) =>
    `${file === "scripts/main.narrat" ? "" : `${file}:`}${line}:${column} ${severity} ${code}: ${message}`
  );
}

export async function compileStory(source: Source, strictness: Strictness = "normal") {
  const { loadStory, findings } = await prepare(source, strictness);
  assert.deepEqual(findings.filter(({ severity }) => severity === "error"), []);
  return await loadStory();
}

/** A game at its first pause, and the effects that it has had. */
export async function startGame(source: Source, strictness: Strictness = "normal") {
  const effects: Effect[] = [];
  const story = await compileStory(source, strictness);
  const game = new Game(story, { now: () => 1000, effect: (effect) => effects.push(effect) });
  await game.act(newGame, 1);
  return { game, effects };
}

/** A new game that has loaded this one's save, as after a reload of the page, perhaps of an edited story. */
export async function reload(game: Game, story: Story = game.story) {
  const [save, profile] = JSON.parse(JSON.stringify([createSave(game), packProfile(game.profile)]));
  const next = new Game(story, game.host, unpackProfile(profile));
  await next.act(loadSave, save);
  return next;
}

export async function transcriptOf(story: Story, answers: Answer[], { reloading = false, seed = 1 } = {}) {
  const transcript: TranscriptLine[] = [];
  const fault = await playThrough(story, seed, {
    answer: answersFrom([...answers]),
    record: (line) => transcript.push(line),
    atPause: reloading ? (game) => reload(game) : undefined,
  });
  return { transcript, fault };
}

/** Plays twice, straight and through a save at every pause, and gives what both agree on. */
export async function play(source: Source, answers: Answer[] = [], strictness: Strictness = "normal") {
  const story = await compileStory(source, strictness);
  const straight = await transcriptOf(story, answers);
  assert.deepEqual(await transcriptOf(story, answers, { reloading: true }), straight);
  const { transcript, fault } = straight;
  return {
    transcript,
    fault: fault && `${fault.file}:${fault.line}: ${fault.message}`,
    said: transcript.flatMap((line) => "say" in line ? [line.say] : []),
    menus: transcript.flatMap((line) => "choices" in line ? [line.choices] : []),
    data: transcript.flatMap((line) => "data" in line ? [line.data] : [])[0],
  };
}
