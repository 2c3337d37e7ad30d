/** What published narrat games do, on purpose or by a slip that narrat lets pass. */
import assert from "node:assert/strict";
import { findings, play } from "../../support/story.ts";

Deno.test("@empty is a screen of every game", async () => {
  const script = 'main:\n  set_screen @empty 1\n  "Bare."\n';
  assert.deepEqual(await findings(script), []);
  assert.deepEqual((await play(script)).said, ["Bare."]);
});

Deno.test("the commands of narrat plugins do nothing, and are warned of once each", async () => {
  const game = {
    "src/index.ts": 'import { Rain } from "./rain";\nregisterPlugin(new NarratThemesPlugin({}));',
    "src/rain.ts": `CommandPlugin.FromOptions<{ a: string }>({ keyword: "rain" });\nnew CommandPlugin<{}>('hail', []);`,
    "src/scripts/a.narrat": 'main:\n  change_theme dark\n  rain (set data.n 1)\n  rain\n  set data.x (hail)\n  "%{$x}"',
  };
  const warning = (place: string, keyword: string): string =>
    `src/scripts/a.narrat:${place} warning plugin-command: "${keyword}" does nothing, because narrat plugins are not ` +
    "run. Define it in commands.ts.";
  assert.deepEqual(await findings(game), [
    warning("2:3", "change_theme"),
    warning("3:3", "rain"),
    warning("5:15", "hail"),
  ]);
  const { said, data } = await play(game);
  assert.deepEqual([said, data], [["undefined"], { n: 1 }]);
});

Deno.test("a fault in a block that never runs stops no build", async () => {
  assert.deepEqual(await findings('main:\n  "a"\n    choice:\n    jump gone\n'), [
    "3:5 warning indentation: This line never runs: it is indented under a line that takes no block.",
  ]);
});

Deno.test("a quest is completed with success by an ending that the config lacks", async () => {
  const game = {
    "config/quests.yaml": "quests: { ferry: {} }",
    "scripts/main.narrat": "main:\n  complete_quest ferry swam\n  set data.won (quest_succeeded? ferry)\n",
  };
  assert.deepEqual(await findings(game), ['2:24 warning unknown-ending: Unknown ending "swam" of "ferry".']);
  assert.deepEqual((await play(game)).data, { won: true });
});

const SLIPS: [name: string, body: string, answers: number[], said: string[]][] = [
  ["a choice without a prompt shows its first line", 'choice:\n    "Hug":\n      "No."\n  "On."', [], ["Hug", "On."]],
  ["if takes its first argument", 'if true == 2:\n    "Yes."\n  else:\n    "No."', [], ["Yes."]],
  ["an option takes its first condition", 'choice:\n    "?"\n    "a" if true == 2:\n      "A."', [0], ["?", "A."]],
  ["an option with surplus words is shown", 'choice:\n    "?"\n    "a" b c:\n      "A."', [0], ["?", "A."]],
  ["an unknown label gives nothing", 'if (run gone):\n    "Yes."\n  else:\n    "No."', [], ["No."]],
  ["nobody has an unknown item", 'if (has_item? gone):\n    "Yes."\n  else:\n    "No."', [], ["No."]],
];

for (const [name, body, answers, said] of SLIPS) {
  Deno.test(`after an error in a lenient game, ${name}`, async () => {
    const script = `main:\n  ${body}\n`;
    assert.match((await findings(script))[0], / error /);
    assert.deepEqual((await play(script, answers, "lenient")).said, said);
  });
}

Deno.test("JavaScript that needs a page is passed over outside a browser", async () => {
  const { said, fault } = await play(
    `main:\n  run_js "document.body.click()"\n  call_js_method document.body click\n  "On."`,
  );
  assert.deepEqual([said, fault], [["On."], undefined]);
});

Deno.test("a data file is found in another letter case, with a warning", async () => {
  const game = {
    "public/shop.yaml": "price: 3",
    "scripts/main.narrat": "main:\n  set data.shop (load_data Shop.yaml)",
  };
  assert.match((await findings(game)).join(), /^2:28 warning letter-case: .* Did you mean "shop.yaml"\?$/);
  assert.deepEqual((await play(game)).data, { shop: { price: 3 } });
});

Deno.test("labels, poses and objectives may be numbers", async () => {
  const game = {
    "config/characters.yaml": "characters: { ada: { sprites: { 1: none } } }",
    "config/quests.yaml": "quests: { ferry: { objectives: { 2: {} } } }",
    "scripts/main.narrat": 'main:\n  run 12\n  jump (+ 6 6)\n12:\n  start_objective ferry 2\n  talk ada 1 "Hi."',
  };
  assert.deepEqual(await findings(game), []);
  assert.deepEqual((await play(game)).said, ["Hi.", "Hi."]);
});

Deno.test("includes and slice take a string, and null is unset as an argument", async () => {
  const { said } = await play(`
    main:
      var none (json_parse '{"a":null}')
      var all (new Array (includes "barn" "ar") (slice "barn" 1) (>= $none.a 0) (json_stringify $none.a))
      var picked (new Array (? true $none.a 1))
      "%{$all} %{$picked.0}"
  `);
  assert.deepEqual(said, ["true,arn,false, undefined"]);
});

Deno.test("in a lenient game, what is no object has no keys", async () => {
  assert.deepEqual((await play("main:\n  set data.keys (object_keys $gone)", [], "lenient")).data, { keys: [] });
});
