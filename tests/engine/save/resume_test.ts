import assert from "node:assert/strict";
import { Game } from "../../../src/engine/game.ts";
import { advance } from "../../../src/engine/inputs.ts";
import { withResources } from "../../../src/engine/interpreter/with_resources.ts";
import { pick } from "../../../src/engine/pick.ts";
import { fitSave, loadFitted } from "../../../src/engine/save/load.ts";
import { createSave } from "../../../src/engine/save/mod.ts";
import type { Files } from "../../support/files.ts";
import { compileStory, startGame } from "../../support/story.ts";
import { saveOfVersion1 } from "./version_1.ts";

/** Lines are parted by `;`, and one that ends in `::` starts a label. */
const script = (text: string) =>
  `main::;${text}`.split(";").map((line) => line.endsWith("::") ? line.slice(0, -1) : `  ${line}`).join("\n");

interface Update {
  before: string;
  /** The save is made at the first line that starts like this. */
  at: string;
  after: string;
  files?: Files;
  /** The options to pick, before and then after the update. Once they run out, it is the first one that is open. */
  picks?: number[];
}

/** Gives the lines that are shown after the load, the variables at the end, and the kinds of doubt. */
async function resume({ before, at, after, files, picks = [] }: Update, version = 2) {
  const gameOf = (text: string) => ({
    "config/characters.yaml": "characters: { ada: {}, adelaide: {} }",
    "scripts/main.narrat": script(text),
    ...files,
  });
  const answers = [...picks];
  const step = (game: Game) => {
    const { pause } = game.state;
    if (pause?.kind !== "choice") return game.act(advance);
    return game.act(pick, answers.shift() ?? pause.options.findIndex(({ locked }) => !locked));
  };
  const { game: old } = await startGame(gameOf(before));
  while (!old.state.log.at(-1)!.text.startsWith(at)) await step(old);
  const save = JSON.parse(JSON.stringify(version === 1 ? saveOfVersion1(old) : createSave(old)));
  const game = new Game(await compileStory(gameOf(after)), old.host);
  const fitted = await withResources(game, () => fitSave(game, save));
  const shown = [];
  for (await game.act(loadFitted, fitted); game.running && !game.fault; await step(game)) {
    shown.push(game.state.log.at(-1)!.text);
  }
  assert.equal(game.fault, undefined);
  return [shown.join(" "), game.state.data, fitted.doubts.map(({ kind }) => kind).join()];
}

const DIG = 'choice:;  "Dig?";  "Yes":;    add n 1;    "Hole %{$n}.";  "No":;    "Rest."';
const ATTACK = 'attack::;"You chose to attack the guard at the gate.";add kills 1;"He dies.";jump after';
const LOCKING = { "config/common.yaml": "dialogPanel: { lockSeenChoices: true }" };
const well = (prompt: string, option: string) =>
  `choice:;  "${prompt}";  "${option}":;    add wishes 1;    "Granted.";    jump main;  "Walk on":;    "Done."`;

/** `inVersion1` is the outcome for a save of version 1, where it differs. */
const CASES: (Update & { what: string; shown: string; data?: object; doubts?: string; inVersion1?: unknown[] })[] = [
  {
    what: "typos are corrected, and a choice is added after the line",
    before: '"Rain.";"A ferrryman.";"He yanws.";"Across."',
    at: "He",
    after: '"Rain.";"A ferryman.";"He yawns.";choice:;  "Pay?";  "Yes":;    "Paid.";  "No":;    "Swim.";"Across."',
    shown: "He yawns. Pay? Paid. Across.",
  },
  {
    what: "a speaker is renamed, and a line is inserted",
    before: 'talk ada idle "Come in.";add n 1;talk ada idle "Sit down.";talk ada idle "Tea?"',
    at: "Sit",
    after: 'talk adelaide idle "Come in.";add n 1;"A pause.";talk adelaide idle "Sit down.";talk adelaide idle "Tea?"',
    shown: "Sit down. Tea?",
    data: { n: 1 },
  },
  {
    what: "the label is split, and the line reworded",
    before: '"Spring.";"Summer.";"Atumn leaves.";"Winter."',
    at: "Atumn",
    after: '"Spring.";jump rest;rest::;"Summer.";"Autumn leaves.";"Winter."',
    shown: "Autumn leaves. Winter.",
  },
  {
    what: "the label is merged into the one before, and the line reworded",
    before: 'add n 1;"Spring.";jump rest;rest::;"Atumn leaves.";"Winter."',
    at: "Atumn",
    after: 'add n 1;"Spring.";"Autumn leaves.";"Winter."',
    shown: "Autumn leaves. Winter.",
    data: { n: 1 },
  },
  {
    what: "the lines become a label that takes an argument",
    before: 'set n 4;"One.";"Two.";"Three."',
    at: "Two",
    after: 'set n 4;run count $n;"Out.";count last::;"One.";"Two.";"Three, %{$last}."',
    shown: "Two. Three, 4. Out.",
    data: { n: 4 },
  },
  {
    what: "a new if that holds is put around the line",
    before: 'set n 1;"One.";"Two.";"Three."',
    at: "Two",
    after: 'set n 1;if (> $n 0):;  "One.";  "Two.";"Three."',
    shown: "Two. Three.",
    data: { n: 1 },
  },
  {
    what: "a new if that does not hold is put around the line",
    before: 'set n 1;"One.";"Two.";"Three."',
    at: "Two",
    after: 'set n 1;"One.";if (> $n 5):;  "Two.";else:;  "Other.";"Three."',
    shown: "Other. Three.",
    data: { n: 1 },
    doubts: "guess",
  },
  {
    what: "the line is only indented into an if that does not hold",
    before: 'set n 1;if (> $n 5):;  "One.";"Two.";"Three."',
    at: "Two",
    after: 'set n 1;if (> $n 5):;  "One.";  "Two.";"Three."',
    shown: "Three.",
    data: { n: 1 },
    doubts: "guess",
    inVersion1: ["Two. Three.", { n: 1 }, ""],
  },
  {
    what: "the block has changed its own condition, which is then reworded",
    before: 'if (! $met):;  set met true;  "Hello.";  "Nice day."',
    at: "Hello",
    after: 'if (!= $met true):;  set met true;  "Hello.";  "Nice day."',
    shown: "Hello. Nice day.",
    data: { met: true },
    inVersion1: ["", { met: true }, "guess"],
  },
  {
    what: "a new choice is put around the line and an effect",
    before: '"One.";add n 1;"Two.";"Three."',
    at: "Two",
    after: '"One.";choice:;  "Go on?";  "No":;    "Stop.";  "Yes":;    add n 1;    "Two.";"Three."',
    picks: [1],
    shown: "Go on? Two. Three.",
    data: { n: 1 },
    doubts: "guess",
  },
  {
    what: "a new choice is put around the call that leads to the line",
    before: '"One.";run inn;"Out.";inn::;add n 1;"Two."',
    at: "Two",
    after: '"One.";choice:;  "Enter?";  "Yes":;    run inn;  "No":;    "Stop.";"Out.";inn::;add n 1;"Two."',
    shown: "Enter? Two. Out.",
    data: { n: 1 },
    doubts: "guess",
  },
  {
    what: "a game's own command lies on the way back",
    files: { "commands.js": "export default { pay: { run: ({ data }) => void (data.n = (data.n ?? 0) + 1) } };" },
    before: '"One.";pay;"Two."',
    at: "Two",
    after: '"One.";choice:;  "Go on?";  "Yes":;    pay;    "Two."',
    shown: "Go on? Two.",
    data: { n: 1 },
    doubts: "guess",
  },
  {
    what: "the options change places",
    before: 'choice:;  "Which?";  "Left":;    "Dark.";    "Cold.";  "Right":;    "Light.";    "Warm."',
    at: "Dark",
    after: 'choice:;  "Which?";  "Right":;    "Light.";    "Warm.";  "Left":;    "Dark.";    "Cold."',
    shown: "Dark. Cold.",
  },
  {
    what: "the last line of an option is deleted",
    before: 'choice:;  "Which?";  "Left":;    "Dark.";    "Cold.";  "Right":;    "Light.";"Out."',
    at: "Cold",
    after: 'choice:;  "Which?";  "Left":;    "Dark.";  "Right":;    "Light.";"Out."',
    shown: "Out.",
    doubts: "gone",
    inVersion1: ["Which? Dark. Out.", {}, "guess"],
  },
  {
    what: "the option that was picked is deleted",
    before: 'add n 1;choice:;  "Which?";  "Left":;    "Dark.";  "Right":;    "Light.";"Out."',
    at: "Dark",
    after: 'add n 1;choice:;  "Which?";  "Right":;    "Light.";"Out."',
    shown: "Which? Light. Out.",
    data: { n: 1 },
    doubts: "guess",
  },
  {
    what: "a choice that lay ahead is moved before the line",
    before: '"One.";"Two.";"Three.";"Four.";choice:;  "Which?";  "Left":;    "Dark.";"Out."',
    at: "Two",
    after: '"One.";choice:;  "Which?";  "Left":;    "Dark.";"Two.";"Three.";"Four.";"Out."',
    shown: "Two. Which? Dark. Two. Three. Four. Out.",
    doubts: "guess",
  },
  {
    what: "a called label is deleted",
    before: 'add n 1;"One.";run inn;"Out.";inn::;"Two."',
    at: "Two",
    after: 'add n 1;"One.";"Out."',
    shown: "Out.",
    data: { n: 1 },
    doubts: "guess,gone",
  },
  {
    what: "the label is deleted",
    before: '"One.";jump inn;inn::;"Two."',
    at: "Two",
    after: '"One.";"Quite another ending.";"The end."',
    shown: "One. Quite another ending. The end.",
    doubts: "restart",
  },
  {
    what: "the label is deleted, and main takes over its last jump",
    before: '"One.";jump cave;cave::;"Two.";jump inn;inn::;"Bed."',
    at: "Two",
    after: '"One.";jump inn;inn::;"Bed."',
    shown: "One. Bed.",
    doubts: "restart",
  },
  {
    what: "a paragraph is deleted",
    before: '"One.";"Two.";"Three.";"Four.";"Five."',
    at: "Three",
    after: '"One.";"Five."',
    shown: "Five.",
    doubts: "gone",
    inVersion1: ["Five.", {}, "guess"],
  },
  {
    what: "the label is split behind a new choice whose options all lead on",
    before: '"One.";"Two.";"Three."',
    at: "Two",
    after: '"One.";choice:;  "How?";  "Fast":;    jump rest;  "Slow":;    jump rest;rest::;"Two.";"Three."',
    shown: "Two. Three.",
  },
  {
    what: "a label is deleted that made the same call as main",
    before: 'run song;jump cave;cave::;"Dark.";add n 1;run song;"Out.";song::;"La %{$n}."',
    at: "La 1",
    after: 'run song;"End.";song::;"La %{$n}."',
    shown: "La 1. La 1. End.",
    data: { n: 1 },
    doubts: "restart",
  },
  {
    what: "a choice is replaced by another of the same shape",
    before: 'choice:;  "Well?";  "The weather":;    "Rain is coming.";  "The harvest":;    "Barley did well.";"Bye."',
    picks: [1],
    at: "Barley",
    after: 'choice:;  "Well?";  "Give him a coin":;    "He thanks you.";  "Stab him":;    "He falls.";"Bye."',
    shown: "Well? He thanks you. Bye.",
    doubts: "guess",
  },
  {
    what: "a choice is deleted, and the next one has the same reply",
    before: '"One.";choice:;  "Eat?";  "Bread":;    "TODO";choice:;  "Sleep?";  "Hay":;    "TODO";"Bye."',
    at: "TODO",
    after: '"One.";choice:;  "Sleep?";  "Hay":;    "TODO";"Bye."',
    shown: "Sleep? TODO Bye.",
    doubts: "guess",
  },
  {
    what: "the line and its effect are copied into a branch, and the line is rewritten where it stood",
    before: 'add day 1;"Dawn breaks."',
    at: "Dawn",
    after: 'add day 1;"Coronation.";if $won:;  jump other;other::;add day 1;"Dawn breaks."',
    shown: "Coronation.",
    data: { day: 1 },
    doubts: "guess",
  },
  {
    what: "a line is added above many equal choices",
    before: Array(8).fill(DIG).join(";"),
    at: "Hole 5",
    after: `"Spade.";${Array(8).fill(DIG).join(";")}`,
    shown: "Hole 5. Dig? Hole 6. Dig? Hole 7. Dig? Hole 8.",
    data: { n: 8 },
  },
  {
    what: "a label of nothing but equal choices is renamed",
    before: `jump cave;cave::;${DIG};${DIG}`,
    at: "Hole 1",
    after: `jump mine;mine::;${DIG};${DIG}`,
    shown: "Hole 1. Dig? Hole 2.",
    data: { n: 2 },
  },
  {
    what: "its scene is deleted, and the scene of another option looks like it",
    before:
      `choice:;  "Well?";  "Attack":;    jump attack;  "Spare":;    jump spare;${ATTACK};spare::;"You chose to spare the guard at the gate.";"He thanks you.";jump after;after::;"Dawn."`,
    picks: [1, 1],
    at: "You chose",
    after: `choice:;  "Well?";  "Attack":;    jump attack;  "Spare":;    jump after;${ATTACK};after::;"Dawn."`,
    shown: "Well? Dawn.",
    doubts: "restart",
  },
  {
    what: "the prompt over a used option is reworded",
    files: LOCKING,
    before: well("A well.", "Make a wish"),
    at: "Granted",
    after: well("An old, deep well.", "Make a wish"),
    shown: "Granted. An old, deep well. Done.",
    data: { wishes: 1 },
  },
  {
    what: "the prompt and the used option are both reworded",
    files: LOCKING,
    before: well("A well.", "Make a wish"),
    at: "Granted",
    after: well("An old well.", "Make your wish"),
    shown: "Granted. An old well. Done.",
    data: { wishes: 1 },
    inVersion1: ["An old well. Granted. An old well. Done.", { wishes: 1 }, "guess"],
  },
  {
    what: "a used option is deleted, and one like it stays",
    files: LOCKING,
    before:
      'choice:;  "Take?";  "Take the gold":;    jump out;  "Take the gold cup":;    "Cup.";out::;"Out.";jump main',
    at: "Out",
    after: 'choice:;  "Take?";  "Take the gold cup":;    "Cup.";out::;"Out.";jump main',
    shown: "Out. Take? Cup.",
  },
];

for (const { what, shown, data = {}, doubts = "", inVersion1, ...update } of CASES) {
  Deno.test(`a save resumes in the right place when ${what}`, async () => {
    assert.deepEqual(await resume(update), [shown, data, doubts]);
    assert.deepEqual(await resume(update, 1), inVersion1 ?? [shown, data, doubts], "version 1");
  });
}

Deno.test("a deep recursion is saved with each place once, and resumes after its label is edited", async () => {
  const story = (line: string) =>
    script(`run dive 3000;dive n::;if (> $n 0):;  run dive (- $n 1);  add up 1;else:;  "${line}"`);
  const { game } = await startGame(story("The bottom."));
  const save = createSave(game);
  assert.equal(save.places.filter((place) => typeof place === "object").length, 3);
  const next = new Game(await compileStory(story("The very bottom.")), game.host);
  await next.act((game) => loadFitted(game, fitSave(game, save)));
  assert.equal(next.state.log.at(-1)!.text, "The very bottom.");
  await next.act(advance);
  assert.deepEqual(next.state.data, { up: 3000 });
});

Deno.test("a save's excerpt is as long in a label of 5,000 lines as in one of 100", async () => {
  const linesIn = async (count: number) => {
    const { game } = await startGame(script(Array.from({ length: count }, (_, n) => `"Line ${n}."`).join(";")));
    game.frame!.line = count / 2;
    return (createSave(game).places[0] as { lines: string[] }).lines.length;
  };
  assert.equal(await linesIn(5000), await linesIn(100));
});
