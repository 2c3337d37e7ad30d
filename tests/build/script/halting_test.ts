import assert from "node:assert/strict";
import { join } from "node:path";
import { isRealError } from "../../../src/build/source/diagnostics.ts";
import { type Param, parseParam } from "../../../src/build/script/signature.ts";
import { COMMAND_GROUPS } from "../../../src/engine/commands/mod.ts";
import { Game } from "../../../src/engine/game.ts";
import { newGame } from "../../../src/engine/inputs.ts";
import { tempFolder } from "../../support/files.ts";
import { prepareGame } from "../../support/site.ts";
import { findings, play } from "../../support/story.ts";

const GAME = {
  "config/characters.yaml": "characters: { ada: { name: Ada, sprites: { idle: a.png } } }",
  "config/items.yaml": "items: { bread: { name: Bread, description: x } }",
  "config/quests.yaml": `quests:
  ferry: { title: x, description: x, objectives: { ticket: { description: x } }, endings: { won: { success: true, description: x } } }`,
  "config/skills.yaml": "skills: { logic: { name: Logic, description: x } }",
  "config/skillchecks.yaml":
    "skillChecks: { word: { skill: logic, difficulty: 5 }, odd: { skill: gone, difficulty: 5 } }",
  "config/achievements.yaml": "achievements: { first: { name: x, description: x } }",
  "config/animations.yaml": "animations: { odd: { keyframes: gone } }",
  "config/buttons.yaml": "buttons: { knob: { position: { left: 0, top: 0 } } }",
  "config/common.yaml": "hudStats: { gold: { name: Gold, startingValue: 0 } }",
  "config/audio.yaml": "files: { theme: { src: theme.mp3 } }",
  "config/stage.yaml": "overlays: { rain: { image: a.png, columns: 1, rows: 1 } }",
  "maps/room.map.yaml": "map: |\n  k..\n  ...\ntemplates: { k: { sprite: 1 } }\nplayer: { position: [1, 1] }",
  "public/a.png": "x",
  "public/a.json": "1",
  "public/theme.mp3": "x",
};

/** A right argument of each type. */
const RIGHT: Record<string, string> = {
  any: "1",
  string: "word",
  number: "1",
  boolean: "true",
  array: "(new Array 1)",
  object: "(create_object 0 0)",
  path: "some.name",
  label: "helper",
  character: "ada",
  actor: "ada",
  anchor: "ada",
  pose: "idle",
  "stage-pose": "idle",
  item: "bread",
  stat: "gold",
  quest: "ferry",
  objective: "ticket",
  ending: "won",
  skill: "logic",
  achievement: "first",
  setting: "textSpeed",
  screen: "default",
  button: "knob",
  sound: "theme",
  image: "a.png",
  backdrop: "a.png",
  animation: "narrat-screenshake",
  transition: "fade",
  "stage-transition": "fade",
  scene: "playing",
  file: "a.json",
  map: "room",
  entity: "k",
  place: "k",
  "text-mode": "nvl",
  colour: "red",
  distortion: "none",
  easing: "linear",
  overlay: "rain",
  "stage-place": "left",
};

const LITERALS = ["0", "-1", "1.5", "5000", "Infinity", "true", "false", "undefined", '""', '"("', "odd", "player"];
const MORE_LITERALS = ['"%{$text}"', "facing", "x", "remove"];

function rightFor({ types: [type] }: Param) {
  return type.startsWith("'") ? type.slice(1, -1) : RIGHT[type] ?? "undefined";
}

/** Each count of arguments, and each literal in each place, with right arguments around it. */
function* callsOf(keyword: string, params: Param[]) {
  const right = [...params.map(rightFor), "1"];
  for (let count = 0; count <= right.length; count++) {
    yield [keyword, ...right.slice(0, count)].join(" ");
    const takesText = params[count - 1]?.types.some((type) => /^(string|any|number|array|object)$/.test(type));
    // A template is computed, so it counts only where no text at all fits.
    const isNoText = params[count - 1]?.types.every((type) => /^(number|array|object|boolean)$/.test(type));
    const literals = [...LITERALS, ...takesText ? MORE_LITERALS.slice(isNoText ? 0 : 1) : []];
    for (const literal of count > 0 ? literals : []) {
      const rest = params.slice(count).filter(({ optional }) => !optional).map(rightFor);
      yield [keyword, ...right.slice(0, count - 1), literal, ...rest].join(" ");
    }
  }
}

Deno.test("no command that passes the check halts for its literal arguments, alone or in parentheses", async () => {
  const calls = COMMAND_GROUPS.flatMap(({ commands }) => Object.entries(commands))
    // What JavaScript does is not for the checker to know, and a macro would replace a command.
    .filter(([keyword]) => !/^(#|run_js$|call_js_method$|create_macro$)/.test(keyword))
    .flatMap(([keyword, { params }]) => [...new Set(callsOf(keyword, params.map(parseParam)))]);
  const lines = calls.flatMap((call) => [call, `log (${call})`]);
  using folder = tempFolder({
    ...GAME,
    // The computed jump lets a player reach every case.
    "scripts/main.narrat": "main:\n  set text word\n  enter_map room\n  meanwhile show ada idle\n" +
      "  if $next:\n    jump $next\nhelper:\n  return 1\n",
    "scripts/cases.narrat": lines.map((line, at) => `c${at}:\n  ${line}\n`).join(""),
  });
  const { report, loadStory } = await prepareGame(folder.path);
  const [errors, others] = [true, false].map((inCases) =>
    report.diagnostics.filter(isRealError).filter(({ file }) =>
      (file === join(folder.path, "scripts/cases.narrat")) === inCases
    )
  );
  assert.deepEqual(others, []);
  const refused = new Set(errors.map(({ line }) => line / 2 - 1));
  const story = await loadStory();
  const game = new Game(story, { now: () => 0, effect: () => {} });
  const halting: string[] = [];
  for (const [at, line] of lines.entries()) {
    if (refused.has(at)) continue;
    game.fault = undefined;
    await game.act(newGame, 1);
    assert.equal(game.fault, undefined);
    await game.act((game) => game.jump(`c${at}`));
    // A script can give a screen object any id, so no text is certain to name none.
    if (game.fault && !/delete_sprite ["a-z]/.test(line.replace(/true|false|undefined/, "0"))) {
      halting.push(`${line}: ${game.fault.message}`);
    }
  }
  assert.deepEqual(halting, []);
  assert.ok(lines.length - refused.size > 3000, `only ${lines.length - refused.size} lines passed`);
});

Deno.test("a sprite's size after its place is ignored, as narrat ignores it", async () => {
  const source = {
    "public/cat.png": "x",
    "scripts/main.narrat": 'main:\n  set cat (create_sprite cat.png 10 10 50 50)\n  "At %{$cat.x}."\n',
  };
  assert.deepEqual((await findings(source)).map((one) => one.split(" ")[1]), ["warning", "warning"]);
  assert.deepEqual((await play(source)).said, ["At 10."]);
});

Deno.test("a slip in parentheses that does no harm is still only a warning", async () => {
  const source = 'main:\n  set n (max "3" 2)\n  set m (floor 2.5 9)\n  "%{$n} %{$m}"\n';
  assert.deepEqual((await play(source)).said, ["3 2"]);
});
