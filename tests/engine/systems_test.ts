import assert from "node:assert/strict";
import { advance, leaveGame, newGame } from "../../src/engine/inputs.ts";
import { pick } from "../../src/engine/pick.ts";
import { canClickButton, canUseItem, clickObject, useItem } from "../../src/engine/interactions.ts";
import { play, reload, startGame } from "../support/story.ts";

const SKILLS = { "config/skills.yaml": "skills: { wit: { name: Wit, description: x, startingLevel: 2 } }" };
const ITEMS = {
  "config/items.yaml": `
    items:
      book: { name: Book, description: x, tag: always, onUse: { action: run, label: read } }
      bread: { name: Bread, description: x, onUse: { action: jump, label: eat } }
  `,
};
const USES = 'read:\n  "A page."\neat:\n  remove_item bread 1\n';

Deno.test("an item that runs a label comes back to the interrupted line, also through a save", async () => {
  let { game } = await startGame({
    ...ITEMS,
    "scripts/main.narrat": `main:\n  add_item book 1\n  add_item bread 1\n  set name (text_field "Name?")\n${USES}`,
  });
  assert.equal(canUseItem(game, "bread"), false, "the default tag is off while a script runs");
  await game.act(useItem, "book");
  game = await reload(game);
  await game.act(advance);
  assert.deepEqual(game.state.log.map(({ text }) => text), ["Name?", "A page.", "Name?"]);
  assert.equal(game.state.pause?.kind, "text");
});

Deno.test("buttons and items can be used once the script is over, and not an item that is used up", async () => {
  const { said, data, fault } = await play({
    ...ITEMS,
    "config/screens.yaml": `
      screens:
        default:
          background: "@empty"
          buttons: [{ id: door, enabled: true, position: { left: 0, top: 0 }, action: knock }]
    `,
    "scripts/main.narrat": `main:\n  add_item bread 1\nknock:\n  "Knock, with %{$items.bread.amount}."\n${USES}`,
  }, [{ click: "door" }, { use: "bread" }, { click: "door" }, { use: "bread" }]);
  assert.deepEqual([said, data], [["Knock, with 1.", "Knock, with 0."], undefined]);
  assert.match(fault!, /no such item can be used now/);
});

Deno.test("a button is clickable during a script only if it says so and its tag is on", async () => {
  const { game } = await startGame({
    "config/buttons.yaml": `
      buttons:
        plain: { enabled: true, position: { left: 0, top: 0 } }
        eager: { enabled: true, position: { left: 0, top: 0 }, scriptClickable: true, tag: doors }
    `,
    "scripts/main.narrat": 'main:\n  "one"\n  disable_interaction doors\n  "two"\n  set_button plain greyed\n',
  });
  const clickable = () => ["plain", "eager"].filter((id) => canClickButton(game, id));
  assert.deepEqual(clickable(), ["eager"]);
  await game.act(advance);
  assert.deepEqual(clickable(), []);
  await game.act(advance);
  assert.deepEqual(clickable(), []);
});

Deno.test("a screen object's onClick passes its arguments, and the scene graph survives a save", async () => {
  let { game } = await startGame(`
    main:
      set panel (create_object 1 2)
      var child (create_object 3 4 $panel.id)
      set child.onClick "clicked left 5"
    clicked side number:
      set got (new Array $side $number $panel.children[0].parent.x)
      delete_sprite $panel
  `);
  game = await reload(game);
  await game.act(clickObject, game.state.objects[0].children[0]);
  assert.deepEqual([game.state.data.got, game.state.objects], [["left", "5", 1], []]);
});

Deno.test("a roll option is tagged until passed, struck through once failed, and open again if repeatable", async () => {
  const { game } = await startGame({
    ...SKILLS,
    "config/skillchecks.yaml":
      "options: { showDifficultyNumber: true }\nskillChecks: { easy: { skill: wit, difficulty: 4 } }",
    "scripts/main.narrat": `
      main:
        choice:
          "Try?"
          roll easy "Easy":
            success:
              add won 1
            failure:
              add lost 1
          risky roll hard wit 40 "Hard":
            success:
              add won 1
            failure:
              add lost 1
          roll again wit 40 "Again" repeatable if true:
            success:
              add won 1
            failure:
              add lost 1
        jump main
    `,
  });
  const options = () => game.state.pause.options.map(({ check, locked }) => [check?.difficulty, locked]);
  const unlikely = "Near Impossible (38)";
  assert.deepEqual(options(), [["Very Easy (2)", undefined], [unlikely, undefined], [unlikely, undefined]]);
  for (const index of [0, 1, 2, 2, 1, 0]) await game.act(pick, index);
  assert.deepEqual(options().map(([tag, locked]) => [tag, Boolean(locked)]), [
    [undefined, false],
    [unlikely, true],
    [unlikely, false],
  ]);
  assert.deepEqual(game.state.data, { won: 2, lost: 3 });
});

Deno.test("each way of counting dice decides a check as its option says", async () => {
  // Three dice that always show 4, and a bonus of 2.
  const cases = [
    ["", 14, true],
    ["", 15, false],
    ["failOnRollsEqualToThreshold: true", 14, false],
    ["successOnRollsBelowThreshold: true", 13, false],
    ["successOnRollsBelowThreshold: true", 20, true],
    ["finalRollIsHighest: true", 7, false],
    ["finalRollIsLowest: true", 6, true],
    ["extraDicePerLevel: 1", 22, true],
    ["extraPointsPerLevel: 0", 13, false],
  ];
  for (const [option, difficulty, passed] of cases) {
    const { data } = await play({
      ...SKILLS,
      "config/skillchecks.yaml": `options:\n  diceRange: [4, 1]\n  diceCount: 3\n  ${option}\n`,
      "scripts/main.narrat": `main:\n  set passed (roll a wit ${difficulty})\n`,
    });
    assert.deepEqual(data, { passed }, `${option} against ${difficulty}`);
  }
  const { data } = await play({
    ...SKILLS,
    "config/skillchecks.yaml": `
      options: { diceRange: [4, 1], diceCount: 3 }
      skillChecks:
        three: { skill: wit, difficulty: 6, winsNeeded: 3 }
        four: { skill: wit, difficulty: 6, winsNeeded: 4 }
    `,
    "scripts/main.narrat": "main:\n  set passed (new Array (roll three) (roll four))\n",
  });
  assert.deepEqual(data, { passed: [true, false] });
});

Deno.test("items, quests, levels and achievements raise notifications until they are switched off", async () => {
  const { effects } = await startGame({
    ...SKILLS,
    ...ITEMS,
    "config/quests.yaml": "quests: { q: { title: Errand, description: x, objectives: { o: { description: Go } } } }",
    "config/achievements.yaml": "achievements: { a: { name: First, description: x } }",
    "scripts/main.narrat": `main:
  add_item bread 3
  remove_item bread 1
  start_quest q
  complete_objective q o
  complete_quest q false
  add_xp wit 12
  unlock_achievement a
  unlock_achievement a
  disable_notifications
  notify "Unseen"
${USES}`,
  });
  assert.deepEqual(effects.flatMap((effect) => effect.type === "notify" ? [effect.text] : []), [
    "Received item: Bread × 3",
    "Lost item: Bread",
    "New quest: Errand",
    "Objective completed: Go",
    "Quest failed: Errand",
    "Wit is now level 3",
    "New achievement: First",
  ]);
});

Deno.test("music and ambience are state by channel, and sounds are effects", async () => {
  const { game, effects } = await startGame(`
    main:
      play music a
      play ambiance rain 2
      play ambient wind
      pause ambient 2
      stop ambient
      stop music 1
      play sound bang
      stop sound bang
  `);
  assert.deepEqual(game.state.audio, {
    "music:0": { id: "a", paused: false },
    "ambient:2": { id: "rain", paused: true },
  });
  assert.deepEqual(effects.map(({ action, id }) => `${action} ${id}`), ["play bang", "stop bang"]);
});

Deno.test("emptying a layer that was never set goes on, and a transition waits for its configured time", async () => {
  const { game } = await startGame({
    "config/common.yaml": "transitions: { fade: { duration: 300, delay: 50 } }",
    "scripts/main.narrat": "main:\n  empty_layer 3 fade\n  set_screen default 1 fade\n",
  });
  assert.deepEqual([game.state.pause, game.state.screens[1]], [{ kind: "timer", ms: 350 }, "default"]);
});

Deno.test("a new game forgets data and config writes, and keeps what all saves share", async () => {
  const { game } = await startGame(`
    main:
      "%{$global.runs} %{$runs} %{$config.characters.characters.player.name} %{$baseSettings.textSpeed}"
      add global.runs 1
      add runs 1
      set config.characters.characters.player.name Ada
      set_setting textSpeed "5"
  `);
  await game.act(advance);
  await game.act(leaveGame);
  await game.act(newGame, 1);
  assert.equal(game.state.log[0].text, "1 undefined You 5");
});

Deno.test("changing the language takes effect on the next line, and falls back to the default one", async () => {
  const { said } = await play({
    "src/strings/strings_en.yaml": "translation: { hi: Hello, bye: Goodbye }",
    "src/strings/strings_fr.yaml": "translation: { hi: Salut }",
    "src/scripts/main.narrat": 'main:\n  "hi"\n  set_setting language fr\n  "hi"\n  "bye"\n',
  });
  assert.deepEqual(said, ["Hello", "Salut", "Goodbye"]);
});
