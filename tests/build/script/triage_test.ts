import assert from "node:assert/strict";
import { compileGame } from "../../../src/build/script/mod.ts";
import { CompileMemory } from "../../../src/build/script/reuse/memory.ts";
import { Report } from "../../../src/build/source/diagnostics.ts";
import { loadGame } from "../../../src/build/source/mod.ts";
import { type Files, tempFolder, writeFiles } from "../../support/files.ts";
import { findings, play, startGame } from "../../support/story.ts";

const MAIN = "scripts/main.narrat";
const LOST = "\nlost_2:\n  jump gone\n";
const ROOM = (label: string) =>
  `map: |\n  k.\ntemplates: { k: { sprite: 1, onCollide: ${label} } }\nplayer: { position: [1, 0] }`;
const screen = (id: string, action: string) => ({
  "config/screens.yaml":
    `screens: { ${id}: { background: "@empty", buttons: [{ id: b, position: { left: 0, top: 0 }, action: ${action} }] } }`,
});
const ITEM = {
  "config/items.yaml": "items: { key: { name: K, description: x, onUse: { action: jump, label: lost_2 } } }",
};

/** The lines of `main`, the other files, and whether a player can get to the label "gone". */
const CASES: [name: string, main: string, files: Files, isError: boolean][] = [
  ["in a label that nothing leads to", `"x"${LOST}`, {}, false],
  ["in a label that only narration names", `"lost_2 is a word"${LOST}`, {}, false],
  ["after a jump", 'jump b\n  jump gone\nb:\n  "x"', {}, false],
  ["after a return", "return\n  jump gone", {}, false],
  ["in a label that only a dead line leads to", `return\n  jump lost_2${LOST}`, {}, false],
  ["under a false condition", "if false:\n    jump gone", {}, false],
  ["under a condition that folds to false", "if (&& $items (> 1 2)):\n    jump gone", {}, false],
  ["in the else of a true condition", 'if true:\n    "x"\n  else:\n    jump gone', {}, false],
  ["after branches that all leave", "if $items:\n    return\n  else:\n    return\n  jump gone", {}, false],
  ["after branches of which one goes on", "if $items:\n    return\n  jump gone", {}, true],
  ["in a condition after a true one", 'if true:\n    "x"\n  elseif (run gone):\n    "y"', {}, true],
  ["in an option that is never shown", 'choice:\n    "?"\n    "a" if false:\n      jump gone', {}, false],
  ["after options that all leave", 'choice:\n    "?"\n    "a":\n      return\n  jump gone', {}, false],
  ["after options that may all be hidden", 'choice:\n    "?"\n    "a" if $items:\n      return\n  jump gone', {}, true],
  ["after options that may all be locked", 'choice:\n    "?"\n    "a":\n      return\n  jump gone', {
    "config/common.yaml": "dialogPanel: { lockSeenChoices: true }",
  }, true],
  ["after a jump that the game has redefined", "jump 1\n  run gone", {
    "commands.ts": 'export default { jump: { params: ["n: number"], run() {} } };',
  }, true],
  ["behind a jump to a variable", `jump (text_field "?")${LOST}`, {}, true],
  ["behind a computed jump that fits", `var n 2\n  jump "lost_%{n}"${LOST}`, {}, true],
  ["behind a computed jump that cannot fit", `var n 2\n  jump "room_%{n}"${LOST}`, {}, false],
  ["behind a click handler", `var s (create_object 0 0)\n  set s.onClick "lost_2 a"${LOST}`, {}, true],
  ["behind a computed click handler", `var s (create_object 0 0)\n  set s.onClick (text_field "?")${LOST}`, {}, true],
  ["behind a chapter title", `change_scene chapter-title next_label (text_field "?")${LOST}`, {}, true],
  ["behind a macro", `create_macro go lost_2\n  go${LOST}`, {}, true],
  ["behind a button of the first screen", `"x"${LOST}`, screen("default", "lost_2"), true],
  ["behind a button of a screen that is set", `set_screen s${LOST}`, screen("s", "lost_2"), true],
  ["behind a button of a computed screen", `set_screen (text_field "?")${LOST}`, screen("s", "lost_2"), true],
  ["behind a button that nothing shows", `"x"${LOST}`, screen("s", "lost_2"), false],
  ["on a button that only a dead line shows", "return\n  set_screen s", screen("s", "gone"), false],
  ["on a button that is shown", "set_screen s", screen("s", "gone"), true],
  ["behind an item that is given", `add_item key 1${LOST}`, ITEM, true],
  ["behind an item whose amount is set", `set items.key.amount 1${LOST}`, ITEM, true],
  ["behind an item that nobody gets", `"x"${LOST}`, ITEM, false],
  ["behind runOnReload", `"x"${LOST}`, { "config/common.yaml": "saves: { runOnReload: lost_2 }" }, true],
  ["behind recoveryLabel", `"x"${LOST}`, { "config/common.yaml": "saves: { recoveryLabel: lost_2 }" }, true],
  ["behind renamedLabels", `"x"${LOST}`, { "config/common.yaml": "saves: { renamedLabels: { old: lost_2 } }" }, true],
  ["behind a page", `"x"${LOST}`, { "two.md": "---\ngame: { label: lost_2 }\n---\n" }, true],
  ["behind a map that is entered", `enter_map room${LOST}`, { "maps/room.map.yaml": ROOM("lost_2") }, true],
  ["behind a map that is not entered", `"x"${LOST}`, { "maps/room.map.yaml": ROOM("lost_2") }, false],
  ["on a map that only a dead line enters", "return\n  enter_map room", { "maps/room.map.yaml": ROOM("gone") }, false],
  ["behind a name that code puts together", `enter_map room${LOST}`, {
    "maps/room.map.yaml": ROOM("main"),
    "maps/events.ts": 'export default (event, world) => world.run("lost_" + event.n);',
  }, true],
];

for (const [name, main, files, isError] of CASES) {
  Deno.test(`a fault ${name} is ${isError ? "an error" : "a warning"}`, async () => {
    const found = await findings({ ...files, [MAIN]: `main:\n  ${main}\n` });
    const severities = found.filter((one) => one.includes('Unknown label "gone"')).map((one) => one.split(" ")[1]);
    assert.deepEqual(severities, [isError ? "error" : "warning"], found.join("\n"));
    assert.equal(found.filter((one) => one.includes(" error ")).length, Number(isError), found.join("\n"));
  });
}

Deno.test("an invalid button is a warning until a screen shows it", async () => {
  const files = { "config/buttons.yaml": "buttons: { b: { position: 5 } }", [MAIN]: 'main:\n  "x"\n' };
  assert.match((await findings(files)).join("\n"), /^\S+ warning invalid-config: .* No player can get here.$/);
  const shown = { ...files, "config/screens.yaml": 'screens: { default: { background: "@empty", buttons: [b] } }' };
  assert.match((await findings(shown)).join("\n"), /^\S+ error invalid-config: .*$/);
});

Deno.test("whoever gets to an unreachable fault all the same is told of it, whatever kind of line it is", async () => {
  const lines = [
    ["jump gone", /Unknown label "gone"/],
    ['"open', /never closed/],
    ['if (nope):\n    "x"', /Unknown command "nope"/],
    ['choice:\n    "?"\n    "a" if (nope):\n      "x"', /Unknown command "nope"/],
    ['else:\n    "x"', /has no "if"/],
  ] as const;
  for (const [line, message] of lines) {
    const { game } = await startGame(`main:\n  "x"\nlost:\n  ${line}\n  "After."\n`);
    await game.act((game) => game.jump("lost"));
    assert.match(game.fault!.message, message);
    assert.equal(game.fault!.line, line.startsWith("choice") ? 6 : 4);
  }
});

Deno.test("a lenient game still skips a faulty line", async () => {
  assert.deepEqual((await play('main:\n  "a"\n  jump gone\n  "b"\n', [], "lenient")).said, ["a", "b"]);
});

Deno.test("an unreachable fault fails --strict, and can be silenced", async () => {
  const script = "main:\n  return\n  jump gone";
  assert.match((await findings(script, "strict")).join(), /^3:8 error unknown-label/);
  assert.deepEqual(await findings(`${script} // storykiln-ignore unknown-label`, "strict"), []);
  const ignored = { "config/checks.yaml": "ignore: [invalid-config]", "config/buttons.yaml": "buttons: { b: 5 }" };
  assert.deepEqual(await findings({ ...ignored, [MAIN]: 'main:\n  "x"' }), []);
});

Deno.test("a live edit elsewhere changes a fault's severity as a fresh build does", async () => {
  using folder = tempFolder({ "scripts/z.narrat": 'lost:\n  jump gone\n  "open\nfine:\n  log (\n' });
  const memory = new CompileMemory();
  const compile = async (memory?: CompileMemory) => {
    const report = new Report();
    const { resources } = await compileGame(loadGame(folder.path, report), report, undefined, memory);
    return { resources, diagnostics: report.diagnostics, failed: report.failed };
  };
  for (const [line, failed] of [['"x"', false], ["jump lost", true], ['"y"', false], ["jump fine", true]] as const) {
    writeFiles(folder.path, { [MAIN]: `main:\n  ${line}\n` });
    const edited = await compile(memory);
    assert.deepEqual(edited, await compile());
    assert.equal(edited.failed, failed);
  }
});

const WHOLE: Record<string, string> = {
  "config/achievements.yaml": "achievements: { first: { name: x, description: x } }",
  "config/animations.yaml": "animations: { nod: { keyframes: narrat-screenshake } }",
  "config/audio.yaml": "files: { theme: { src: theme.mp3 } }",
  "config/buttons.yaml": "buttons: { knob: { position: { left: 0, top: 0 }, action: pressed } }",
  "config/characters.yaml": "characters: { ada: { name: Ada, sprites: { idle: a.png } } }",
  "config/common.yaml": "hudStats: { gold: { name: Gold, startingValue: 0 } }\nimages: { logo: a.png }",
  "config/items.yaml": "items: { bread: { name: Bread, description: x, onUse: { action: run, label: eat } } }",
  "config/macros.yaml": "macros: [{ keyword: greet, label: greeting }]",
  "config/preload.yaml": "audio: { assets: { beep: theme.mp3 } }",
  "config/quests.yaml": "quests: { ferry: { title: x, description: x, objectives: { ticket: { description: x } } } }",
  "config/screens.yaml": "screens: { garden: { background: a.png, buttons: [knob] } }",
  "config/skillchecks.yaml": "skillChecks: { riddle: { skill: logic, difficulty: 5 } }",
  "config/skills.yaml": "skills: { logic: { name: Logic, description: x } }",
  "config/stage.yaml": "places: { porch: { x: 10 } }",
  "strings/strings_en.yaml": "translation: { hello: Hello }",
  "commands.ts": "export default { shout: { run(game) { game.data.loud = true; } } };",
  "maps/room.map.yaml": ROOM("bumped"),
  "maps/hall.map.ts": 'export default { map: "g.", templates: { g: { sprite: 1 } }, player: { position: [1, 0] } };',
  "maps/yard.tmj": JSON.stringify({
    ...{ type: "map", orientation: "orthogonal", width: 2, height: 2, tilewidth: 8, tileheight: 8, tilesets: [] },
    layers: [{
      type: "objectgroup",
      name: "things",
      objects: [
        { id: 1, type: "lamp", x: 0, y: 0, width: 8, height: 8, properties: [{ name: "key", value: "lamp" }] },
        { id: 2, type: "bell", x: 8, y: 0, width: 8, height: 8 },
      ],
    }],
  }),
  "objects/lamp/config.yaml": "onPlayerDidInteract: lit",
  "objects/bell/config.ts": "export default { onPlayerDidInteract(self, event, world) { world.data.rung = true; } };",
};

const STORY = {
  "public/a.png": "x",
  "public/theme.mp3": "x",
  [MAIN]: `
    main:
      unlock_achievement first
      animate body nod
      play music theme
      play sound beep
      set_button knob true
      talk ada idle "hello"
      show ada idle porch
      show ada $items.bread.amount
      pose ada idle
      add_stat gold 1
      create_sprite logo 0 0
      add_item bread 1
      log $items.bread.amount $loud $rung
      greet
      shout
      start_objective ferry ticket
      set_screen garden
      roll riddle
      add_level logic 1
      enter_map room
      hide_entity k
      enter_map hall
      hide_entity g
      enter_map yard
      hide_entity lamp
    ${["pressed", "eat", "greeting", "bumped", "lit"].map((name) => `${name}:\n      "x"`).join("\n    ")}
  `,
};

Deno.test("one broken file of any kind gives one finding", async () => {
  assert.deepEqual(await findings({ ...STORY, ...WHOLE }), []);
  const surplus: string[] = [];
  for (const [file, text] of Object.entries(WHOLE)) {
    const found = await findings({ ...STORY, ...WHOLE, [file]: `${text}\n]: "` });
    assert.match(found.find((one) => one.startsWith(file)) ?? file, / error /);
    if (found.length > 1) surplus.push(...found);
  }
  assert.deepEqual(surplus, []);
});

Deno.test("a broken file hides no mistake that has another cause", async () => {
  const script = "main:\n  add_item bread 1\n  add_item cake 1\n  start_quest ferry\n";
  const codesOf = async (items: string) =>
    (await findings({ "config/items.yaml": items, [MAIN]: script })).map((one) => one.split(/:? /)[2]);
  assert.deepEqual(await codesOf("items: ["), ["syntax", "unknown-quest"]);
  assert.deepEqual(await codesOf("items: { bread: 5 }"), ["invalid-config", "unknown-item", "unknown-quest"]);
});

Deno.test("a slip in one of narrat's index modules gives one error", async () => {
  const files = {
    "src/config/index.ts":
      'import items from "./items.yaml";\nimport skills from "./skills.yaml";\nexport default {\n  items,\n  skills,\n};',
    "src/config/items.yaml": "items: { bread: { name: Bread, description: x } }",
    "src/config/skills.yaml": WHOLE["config/skills.yaml"],
    "src/scripts/index.ts": 'import a from "./a.narrat";\nimport b from "./b.narrat";\nexport default [a, b];',
    "src/scripts/a.narrat": "main:\n  add_item bread 1\n  remove_item bread 1\n  run two\n  jump two\n",
    "src/scripts/b.narrat": 'two:\n  "x"\n',
  };
  assert.deepEqual(await findings(files), []);
  const slips = [
    ["src/config/index.ts", '"./items.yaml";', '"./items.yaml;'],
    ["src/config/index.ts", "./items.yaml", "./itemz.yaml"],
    ["src/scripts/index.ts", '"./b.narrat";', '"./b.narrat;'],
    ["src/scripts/index.ts", "./b.narrat", "./c.narrat"],
  ] as const;
  for (const [file, right, wrong] of slips) {
    const found = await findings({ ...files, [file]: files[file].replace(right, wrong) });
    assert.deepEqual(
      found.filter((one) => / error /.test(one)).map((one) => one.split(":")[0]),
      [file],
      found.join("\n"),
    );
  }
});
