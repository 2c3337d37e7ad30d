import assert from "node:assert/strict";
import { advance, elapse, skipFault } from "../../src/engine/inputs.ts";
import { play, startGame } from "../support/story.ts";

Deno.test("a game pauses, saves and resumes in the middle of a nested expression", async () => {
  const { said, data } = await play(
    `
    main:
      set data.total (+ 100 (* (run ask 2) (run ask 3)) 1)
    ask factor:
      choice:
        "Times %{$factor}?"
        "One":
          return $factor
        "Ten":
          return (* 10 $factor)
    `,
    [1, 0],
  );
  assert.deepEqual(said, ["Times 2?", "Times 3?"]);
  assert.deepEqual(data, { total: 161 });
});

Deno.test("elseif takes any true-like value, and is not evaluated once a branch held", async () => {
  const { said } = await play(`
    main:
      if false:
        "no"
      elseif "yes":
        "second"
      elseif (run noisy):
        "third"
      else
        "last"
      if true:
        "after"
    noisy:
      "evaluated"
  `);
  assert.deepEqual(said, ["second", "after"]);
});

Deno.test("a jump inside an argument or a callback drops every caller", async () => {
  for (const line of ["set data.x (run leave)", "for_of (new Array 1 2) leave"]) {
    const { said, data } = await play(`main:\n  ${line}\n  "never"\nleave:\n  jump away\naway:\n  "away"\n`);
    assert.deepEqual([said, data], [["away"], {}]);
  }
});

Deno.test("callbacks of nested loops may show text and choices", async () => {
  const { said, data } = await play(
    `
    main:
      set data.kept (array_map (new Array (new Array a b) (new Array c)) sift)
    sift row:
      return (array_filter $row keep "?")
    keep element index list mark:
      choice:
        "%{$element} %{$index}/%{$list.length}%{$mark}"
        "Keep":
          return true
        "Drop":
          return 1
    `,
    [1, 0, 0],
  );
  assert.deepEqual(said, ["a 0/2?", "b 1/2?", "c 0/1?"]);
  assert.deepEqual(data, { kept: [["b"], ["c"]] });
});

Deno.test("a choice with no option left is a plain line", async () => {
  const { said, menus } = await play(`
    main:
      choice:
        "Anything?"
        "Hidden" if false:
          "no"
        "":
          "no"
      "On we go."
  `);
  assert.deepEqual([said, menus], [["Anything?", "On we go."], []]);
});

Deno.test("with lockSeenChoices a picked option stays listed and cannot be picked again", async () => {
  const { menus, fault } = await play({
    "config/common.yaml": "dialogPanel: { lockSeenChoices: true }",
    "scripts/main.narrat": 'main:\n  choice:\n    "Ask"\n    "A":\n      jump main\n    "B":\n      jump main\n',
  }, [0, 0]);
  assert.deepEqual(menus, [["A", "B"], ["A", "B"]]);
  assert.equal(fault, "scripts/main.narrat:3: The answer 0 does not fit: that option is struck through.");
});

Deno.test("a macro from create_macro works anywhere, and a game's macro wins over a built-in command", async () => {
  const { said } = await play({
    "config/macros.yaml": "macros: [{ keyword: enter_map, label: shout }]",
    "scripts/main.narrat": `
      main:
        yell one
        enter_map two
        create_macro yell shout text
      shout text:
        "%{$text}!"
    `,
  });
  assert.deepEqual(said, ["one!", "two!"]);
});

Deno.test("a game's label wins over a command that Storykiln adds", async () => {
  assert.deepEqual((await play('main:\n  leave_map\nleave_map:\n  "mine"\n')).said, ["mine"]);
});

Deno.test("a run-time error names its line and stops the script until it is skipped", async () => {
  const { game } = await startGame('main:\n  "a"\n  set data.x (+ 1 $data.nothing)\n  "b"\n');
  await game.act(advance);
  const message = "Expected a number, but got undefined.";
  assert.deepEqual(game.fault, { kind: "script", file: "scripts/main.narrat", line: 3, message });
  await game.act(advance);
  assert.equal(game.state.log.length, 1);
  await game.act(skipFault);
  assert.equal(game.state.log.at(-1)?.text, "b");
});

Deno.test("a lenient game skips what narrat skips: a bad operand, a failing line, a whole failing if", async () => {
  const { said, data, fault } = await play(
    `
    main:
      set data.sum (+ 1 $data.nothing 2)
      jump $data.nowhere
      frobnicate
      jump nowhere
      if (pop $data.nothing):
        "then"
      else:
        "else"
      "still here"
    `,
    [],
    "lenient",
  );
  assert.deepEqual([said, data, fault], [["still here"], { sum: 3 }, undefined]);
});

Deno.test("a loop without a pause is stopped, even in a lenient game, and lets timers run meanwhile", async () => {
  let ticks = 0;
  const timer = setInterval(() => ticks++, 1);
  const { game } = await startGame("main:\n  jump again\nagain:\n  jump again\n", "lenient");
  clearInterval(timer);
  assert.match(game.fault!.message, /5000000 lines without a pause/);
  assert.equal(game.fault!.line, 4);
  assert.ok(ticks > 10, `the event loop had ${ticks} turns`);
});

Deno.test("endless recursion is refused by its depth, and deep recursion works", async () => {
  assert.match((await play("main:\n  run main\n")).fault!, /main.narrat:2: Labels are nested 100000 calls deep/);
  const deep = "main:\n  set n (run down 20000)\ndown n:\n  if $n:\n    return (+ 1 (run down (- $n 1)))\n  return 0\n";
  assert.deepEqual((await play(deep)).data, { n: 20000 });
});

Deno.test("an array that doubles without end is refused", async () => {
  const script =
    "main:\n  set list (new Array 1)\n  jump grow\ngrow:\n  set list (array_concat $list $list)\n  jump grow\n";
  assert.match((await play(script)).fault!, /:5: An array may have at most 10000000 elements/);
});

Deno.test("a timer ends only when its time has been handed over", async () => {
  const { game } = await startGame('main:\n  wait 100\n  "later"\n');
  await game.act(advance);
  await game.act(elapse, 60);
  assert.deepEqual(game.state.pause, { kind: "timer", ms: 40 });
  await game.act(elapse, 40);
  assert.equal(game.state.log[0].text, "later");
});

Deno.test("a chapter title lets the next lines run, and then jumps", async () => {
  const { game } = await startGame(
    'main:\n  change_scene chapter-title title "One" next_label one\n  set ready true\none:\n  "%{$ready}"\n',
  );
  assert.equal(game.state.pause?.kind, "title");
  await game.act(elapse, 2000);
  assert.equal(game.state.log[0].text, "true");
});
