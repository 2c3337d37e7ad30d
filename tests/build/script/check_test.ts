import assert from "node:assert/strict";
import { COMMAND_GROUPS } from "../../../src/engine/commands/mod.ts";
import { STAGE_TYPES } from "../../../src/engine/commands/table.ts";
import { PARAM_TYPES, parseParam } from "../../../src/build/script/signature.ts";
import { findings, play } from "../../support/story.ts";

const GAME = {
  "config/characters.yaml":
    "config: { imagesPath: img/ }\ncharacters: { ada: { name: Ada, sprites: { idle: ada.png } } }",
  "config/items.yaml": "items: { bread: { name: Bread, description: x } }",
  "config/quests.yaml": "quests: { ferry: { title: x, description: x, objectives: { ticket: { description: x } } } }",
  "config/skills.yaml": "skills: { logic: { name: Logic, description: x } }",
  "config/screens.yaml": "screens: { garden: { background: img/garden.png } }",
  "config/audio.yaml": "files: { theme: { src: theme.mp3 } }",
  "public/img/ada.png": "x",
  "public/img/garden.png": "x",
  "public/theme.mp3": "x",
};

const FINDINGS: [line: string, finding: string][] = [
  ["jump mian", '2:8 error unknown-label: Unknown label "mian". Did you mean "main"?'],
  ['tlak ada idle "x"', '2:3 error unknown-command: Unknown command "tlak". Did you mean "talk"?'],
  ["main", '2:3 error unknown-command: Unknown command "main". Did you mean "run main"?'],
  ['talk adda idle "x"', '2:8 warning unknown-character: Unknown character "adda". Did you mean "ada"?'],
  ['talk ada idel "x"', '2:12 warning unknown-pose: Unknown pose "idel" of "ada". Did you mean "idle"?'],
  ["add_item braed 1", '2:12 error unknown-item: Unknown item "braed". Did you mean "bread"?'],
  ["log $items.braed.amount", '2:7 warning unknown-item: Unknown item "braed". Did you mean "bread"?'],
  ["start_quest fery", '2:15 error unknown-quest: Unknown quest "fery". Did you mean "ferry"?'],
  [
    "start_objective ferry tiket",
    '2:25 error unknown-objective: Unknown objective "tiket" of "ferry". Did you mean "ticket"?',
  ],
  ["log (roll a logik 5)", '2:15 error unknown-skill: Unknown skill "logik". Did you mean "logic"?'],
  ["set_screen gardn", '2:14 error unknown-screen: Unknown screen "gardn". Did you mean "garden"?'],
  ["set_screen garden 0 faed", '2:23 warning unknown-transition: Unknown transition "faed". Did you mean "fade"?'],
  ["play music them", '2:14 warning unknown-sound: Unknown sound "them". Did you mean "theme"?'],
  ["enter_map town", '2:13 error unknown-map: Unknown map "town".'],
  [
    "create_sprite ada.jpg 0 0",
    '2:17 warning missing-image: The image "ada.jpg" is not in public/. Did you mean "img/ada.png"?',
  ],
  [`"<img src='gone.png'>"`, '2:14 warning missing-image: The image "gone.png" is not in public/.'],
  [
    "create_sprite img\\Ada.png 0 0",
    '2:17 warning letter-case: The image "img/Ada.png" differs in letter case from the file on disk, and a static ' +
    'host would not find it. Did you mean "img/ada.png"?',
  ],
  ["log (load_data shop.yaml)", '2:18 error missing-file: The file "shop.yaml" is not in public/.'],
  ["add_item bread", '2:3 error argument-count: "add_item" takes 2 arguments, but got 1. Write: add_item item amount'],
  ["wait 1 2", '2:10 error argument-count: "wait" takes 1 argument, but got 2. Write: wait ms'],
  ["log (min 1 2 3)", '2:16 warning argument-count: "min" takes 2 arguments, but got 3. Write: min a b'],
  [
    'wait "5"',
    '2:8 error argument-type: The argument "ms" of "wait" must be a number, not "5". Did you mean 5, without quotes?',
  ],
  [
    "play musik theme",
    '2:8 error argument-type: The argument "mode" of "play" must be music or ambient or ambiance or sound, not ' +
    '"musik". Did you mean "music"?',
  ],
  [
    'set data.gold 1\n  "You have %{$data.glod}."',
    '3:13 warning unset-variable: The variable "data.glod" is read but never set. Did you mean "data.gold"?',
  ],
  [
    "var count 1\n  log $cuont",
    '3:7 warning unset-variable: The variable "cuont" is read but never set. Did you mean "count"?',
  ],
  [
    "set door.open true\n  log $door.opne",
    '3:7 warning unset-variable: The variable "door.opne" is read but never set. Did you mean "door.open"?',
  ],
  ['"a"\nlost:\n  jump lost', '3:1 warning unreachable-label: Nothing leads to the label "lost".'],
  [
    "run_js $data",
    '2:10 error computed-code: The code of "run_js" must be written out, since the site has no eval. Pass values with %{…}.',
  ],
];

for (const [line, finding] of FINDINGS) {
  Deno.test(`the checker finds: ${finding}`, async () => {
    assert.deepEqual(await findings({ ...GAME, "scripts/main.narrat": `main:\n  ${line}\n` }), [finding]);
  });
}

Deno.test("all findings come in one run, across files and inside blocks that cannot run", async () => {
  const found = await findings({
    "scripts/a.narrat": 'main:\n  if (nope):\n    jump gone\n  "open\n  jump twice\ntwice:\n  "one"\n',
    "scripts/b.narrat": 'twice:\n  "two"\n',
    "config/audio.yaml": "files: { a: { src: a.ogg } }\noptions: { defaultMusic: b }",
  });
  assert.deepEqual(found.map((finding) => finding.split(": ")[0]), [
    "config/audio.yaml:1:20 warning missing-sound",
    "config/audio.yaml:2:26 warning unknown-sound",
    "scripts/a.narrat:2:7 error unknown-command",
    "scripts/a.narrat:3:10 error unknown-label",
    "scripts/a.narrat:4:3 error syntax",
    "scripts/b.narrat:1:1 warning duplicate-label",
  ]);
});

Deno.test("computed names, aliases, data files and click handlers raise no false warning", async () => {
  const found = await findings({
    "public/rooms.yaml": "cellar: { next: from_data }",
    "scripts/main.narrat": `
      main:
        set rooms (load_data rooms.yaml)
        set hero.name Ada
        run equip $hero
        var key a
        set flags[$key] true
        set (concat "data.seen." $key) 1
        var sprite (create_object 0 0)
        set sprite.onClick "clicked left"
        add global.runs 1
        log $hero.sword $flags.b $seen.c $globalSaveData.runs $config.common.gameTitle $data
        run (concat "look_" $key)
        jump $rooms.cellar.next
      equip who:
        set who.sword true
      look_a:
        "a"
      from_data:
        "b"
      clicked side:
        "%{side}"
    `,
  });
  assert.deepEqual(found, []);
});

Deno.test("a dead label in the config is an error only where a player can click it", async () => {
  const found = await findings({
    "config/screens.yaml": `
      screens:
        default: { background: "@empty", buttons: [{ id: a, position: { left: 0, top: 0 }, action: gone }] }
        unused: { background: "@empty", buttons: [{ id: b, position: { left: 0, top: 0 }, action: gone }] }
    `,
    "scripts/main.narrat": 'main:\n  "x"\n',
  });
  assert.deepEqual(found.map((finding) => finding.split(" ")[1]), ["error", "warning"]);
});

Deno.test("strict makes warnings errors, and lenient cannot excuse a missing main", async () => {
  assert.match((await findings("main:\n  log $x\n", "strict"))[0], /^2:7 error unset-variable/);
  assert.deepEqual(await findings('Main:\n  "x"\n', "lenient"), [
    '1:1 error no-main: A game starts at the label "main", and there is none. Is it "Main"?',
  ]);
});

const OWN_COMMANDS = `
  import { defineCommand } from "storykiln/commands";
  import { BONUS } from "./rules.ts";

  export default {
    train: defineCommand({
      params: ["skill", "hours: number"],
      async run(game, skill, hours) {
        game.set(\`skills.\${skill}.level\`, hours + BONUS);
        game.data.tired = true;
        return await Promise.resolve(skill.toUpperCase());
      },
    }),
  };
`;

Deno.test("a game's own typed command runs, and the checker knows its arguments", async () => {
  const files = { ...GAME, "commands.ts": OWN_COMMANDS, "rules.ts": "export const BONUS: number = 1;" };
  const script = 'main:\n  narrate (train logic 2)\n  "%{$skills.logic.level} %{$tired}"\n';
  assert.deepEqual((await play({ ...files, "scripts/main.narrat": script }, [], "strict")).said, ["LOGIC", "3 true"]);
  assert.deepEqual(await findings({ ...files, "scripts/main.narrat": "main:\n  train logik long\n  trian\n" }), [
    '2:9 error unknown-skill: Unknown skill "logik". Did you mean "logic"?',
    '2:15 error argument-type: The argument "hours" of "train" must be a number, not "long".',
    '3:3 error unknown-command: Unknown command "trian". Did you mean "train"?',
  ]);
});

Deno.test("a fault in a game's own commands is reported at its place", async () => {
  const check = (code: string) => findings({ "commands.ts": code, "scripts/main.narrat": 'main:\n  "x"\n' });
  assert.match((await check("export default {\n  a: ,\n}"))[0], /^commands.ts:2:6 error own-command: Unexpected ","/);
  assert.deepEqual(await check('export default {\n  shout: { params: ["n: numbr"], run() {} },\n}'), [
    'commands.ts:2:3 error own-command: "shout" has the unknown type "numbr". Did you mean "number"?',
  ]);
  assert.match((await check("document.title; export default {}"))[0], /fails as it loads: ReferenceError/);
});

Deno.test("each command in the table has known types, and is an export that a player can import", async () => {
  const keywords = COMMAND_GROUPS.flatMap(({ commands }) => Object.keys(commands));
  assert.equal(new Set(keywords).size, keywords.length);
  for (const { module, commands } of COMMAND_GROUPS) {
    const exports = await import(module);
    for (const [keyword, { run, params }] of Object.entries(commands)) {
      if (run) assert.equal(exports[run.name], run, keyword);
      const types = params.flatMap((param) => parseParam(param).types).filter((type) => !type.startsWith("'"));
      assert.deepEqual(types.filter((type) => ![...PARAM_TYPES, ...STAGE_TYPES].includes(type)), [], keyword);
    }
  }
});

Deno.test("the new name of a renamed label must exist", async () => {
  const files = {
    "scripts/main.narrat": 'main:\n  "Hi."',
    "config/common.yaml": "saves: {renamedLabels: {old: mian}}",
  };
  assert.deepEqual(await findings(files), [
    'config/common.yaml:1:30 warning unknown-label: Unknown label "mian". Did you mean "main"?',
  ]);
});
