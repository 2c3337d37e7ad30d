import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import storykiln from "../../plugins/mod.ts";
import { dryRun, dryRunOfCopy } from "../../src/build/pipeline.ts";
import { sortDiagnostics } from "../../src/build/source/print_diagnostics.ts";
import { COMMAND_GROUPS } from "../../src/engine/commands/mod.ts";
import { Game } from "../../src/engine/game.ts";
import { withResources } from "../../src/engine/interpreter/with_resources.ts";
import { fitSave } from "../../src/engine/save/load.ts";
import { createSave } from "../../src/engine/save/mod.ts";
import { playThrough } from "../../src/headless/playthrough.ts";
import { LASTING_COMMANDS } from "../../src/headless/update/flow/line_facts.ts";
import { checkUpdate } from "../../src/headless/update/mod.ts";
import { HostSite } from "../../src/host/site.ts";
import { editAtRandom } from "../engine/save/story_edits.ts";
import { drawFrom, print, SPEAKERS, Writer } from "../engine/save/story_tree.ts";
import { prepareGame } from "../support/site.ts";
import { PROJECT, SHARED, tempFolder } from "../support/files.ts";

const CONFIG = {
  "config/items.yaml": "items: { key: { name: Key, description: A key }, map: { name: Map, description: A map } }",
  "config/characters.yaml": "characters: { ada: { name: Ada }, bo: { name: Bo } }",
};
const ROOM = `player: { sprite: 0, position: [1, 1] }
templates: { X: { sprite: 2 } }
map: |
  XXXXXX
  X..X.X
  X....X
  XXXXXX
`;

async function compareFolders(oldRoot, root) {
  const site = new HostSite({ src: root }).use(storykiln());
  const build = await dryRun(site, "scripts");
  assert.deepEqual(build.report.diagnostics.filter(({ severity }) => severity === "error"), []);
  await checkUpdate(await dryRunOfCopy(site, build, oldRoot), build);
  return sortDiagnostics(build.report.diagnostics).filter(({ code }) => code.startsWith("save-"));
}

/** A script in which a line that starts with `+` is only in the new version, and one with `-` only in the old. */
async function findings(diff, oldFiles = {}, newFiles = oldFiles) {
  const version = (absent) => diff.split("\n").filter((line) => line[0] !== absent).join("\n").replace(/^[+-]/gm, "");
  using old = tempFolder({ ...CONFIG, "scripts/main.narrat": version("+"), ...oldFiles });
  using now = tempFolder({ ...CONFIG, "scripts/main.narrat": version("-"), ...newFiles });
  return await compareFolders(old.path, now.path);
}

/** `expected` holds the severity, code and new line of each finding, and a pattern for its message. */
function update(name, diff, expected = [], oldFiles = {}, newFiles = oldFiles) {
  Deno.test(name, async () => {
    const found = await findings(diff, oldFiles, newFiles);
    const summary = found.map(({ severity, code, line }) => `${severity} ${code} ${line}`);
    assert.deepEqual(summary, expected.map(([head]) => head), found.map(({ message }) => message).join("\n"));
    expected.forEach(([, pattern], index) => assert.match(found[index].message, pattern));
  });
}

const common = (text) => ({ "config/common.yaml": text });

update(
  "typos, inserted lines and a renamed speaker are safe",
  `main:
  set gold 5
-  "The old gaet stands open tonight."
+  "The old gate stands open tonight."
+  "A crow calls."
-  talk ada idle "Who walks on my road?"
+  talk bo idle "Who walks on my road?"
  add gold 1
  "You have %{$gold}."`,
);

update(
  "a new choice, its effects and a block behind its flag are safe",
  `main:
  "The gate."
+  choice:
+    "Search?"
+    "Yes":
+      add_item key 1
+      set found true
+      run cellar
+    "No":
+      "You walk on."
  "The yard."
+  if $found:
+    add_item map 1
  "The well."
+cellar:
+  add_item map 1`,
);

update(
  "a label can be split, merged and renamed with its effects",
  `main:
  "Morning comes to the town."
+  run noon
+  jump dusk
+noon:
  add_item key 1
  "Noon is hot and still."
+dusk:
  add gold 1
  "Evening falls at last."
-  jump night
-night:
  "Night has %{$gold} stars."
-  run dream
+  run sleep
  "You wake up."
-dream:
+sleep:
  add_item map 1
  "You dream of ships."
  "They sail away."`,
);

update(
  "a label can be merged into the option that jumped to it",
  `main:
  choice:
    "Which way?"
    "North":
-      jump north
+      "Snow lies on the pass."
+      "Wolves howl."
    "South":
      "Sand."
-north:
-  "Snow lies on the pass."
-  "Wolves howl."`,
);

update(
  "a new chapter after the ending, and a changed amount, are safe",
  `main:
-  add_item key 1
+  add_item key 2
  "The end, for now."
+  add_item map 1
+  set hp 3
+  "You have %{$hp} lives."`,
);

update(
  "a deleted line is a hint",
  `main:
  "The gate is shut."
-  "Rain falls."
  "A guard looks out."
  "He waves you in."`,
  [["hint save-line-deleted 3", /old scripts\/main.narrat:3 has lost its line/]],
);

const LOST = `main:
  "The gate is shut."
-  jump cave
+  jump camp
-cave:
-  "Water drips."
-  jump lake
-lake:
-  "Blind fish circle."
+camp:
+  set fire true
+  "Somebody is singing by the tents."
+  "Nobody listens."`;

update("labels that are deleted together give one warning", LOST, [
  ["warning save-place-lost 4", /labels "cave", "lake".*start again.*renamedLabels.*recoveryLabel/],
]);

update(
  "a fall back to the recovery label is a warning too",
  LOST,
  [
    ["warning save-place-lost 4", /goes on at "camp".*renamedLabels/],
  ],
  {},
  common("saves: { recoveryLabel: camp }"),
);

update(
  "an unreachable old label holds no save",
  `main:
  "The gate is shut."
-draft:
-  "Water drips."`,
);

update(
  "a line that is indented into a new option is a guess",
  `main:
  "The gate is shut."
+  choice:
+    "Knock?"
+    "No":
+      return
+    "Yes":
-  "A guard looks out."
-  "He waves you in."
+      "A guard looks out."
+      "He waves you in."`,
  [["warning save-place-guessed 3", /main.narrat:3, or at 1 more line.*Keep/]],
);

update(
  "a change of indentation alone is noticed",
  `main:
  if $rich:
    "Coins ring."
-  "A guard looks out."
+    "A guard looks out."
  "He waves you in."`,
  [["warning save-place-guessed 2", /main.narrat:4 /]],
);

update(
  "a lost caller is noticed under an unchanged label",
  `main:
  "The gate is shut."
-  jump old_road
-old_road:
-  run song
-  set done true
song:
  "La la la."`,
  [["warning save-place-lost 1", /"old_road"/]],
);

const NEW_ITEMS = `main:
  "The gate is shut."
+  add_item key 1
+  add_item map 1
  "A guard looks out."
  jump yard
yard:
  "The yard."`;

update("new effects behind a save give one warning", NEW_ITEMS, [
  ["warning save-skips-effect 3", /main.narrat:3 skips "add_item key" because it is new.*"add_item map".*runOnReload/],
]);

update(
  "runOnReload makes up for them",
  `${NEW_ITEMS}
+mend:
+  if (! (has_item? key)):
+    add_item key 1
+    add_item map 1`,
  [],
  {},
  common("saves: { runOnReload: mend }"),
);

update(
  "a new effect at the end of an old option is skipped by those who took it",
  `main:
  choice:
    "Help him?"
    "Yes":
      "He thanks you."
+      add_item key 1
    "No":
      "He frowns."
  "You walk on."
  jump main`,
  [["warning save-skips-effect 6", /main.narrat:8 skips/]],
);

update(
  "a new effect in a room that the player can enter again is safe",
  `main:
  jump hall
hall:
  choice:
    "Where?"
    "Shop":
      "Shelves."
+      add_item key 1
      jump hall
    "Garden":
      "Roses."
      jump hall`,
);

update(
  "a second copy of an effect is found at its own line",
  `main:
  "One."
  add_item key 1
  "Two."
+  add_item key 1
  "Three."`,
  [["warning save-skips-effect 5", /main.narrat:5 skips/]],
);

update(
  "an effect that moves up into an earlier label is skipped",
  `main:
  "The gate is shut."
+  add_item key 1
  jump yard
yard:
  "A guard looks out."
  jump hall
hall:
-  add_item key 1
  "He waves you in."`,
  [["warning save-skips-effect 3", /main.narrat:5 skips.*was ahead/]],
);

update(
  "an effect that moves down is safe",
  `main:
  "The gate is shut."
-  add_item key 1
  "A guard looks out."
+  add_item key 1
  "He waves you in."`,
);

update(
  "a scene that is moved up skips the effects of an unchanged label",
  `main:
+  run town
  jump forest
forest:
  "Trees."
  jump coast
coast:
-  run town
  set done true
town:
  add_item key 1`,
  [["warning save-skips-effect 2", /"add_item key", which this line runs, because it was ahead[^.]*\. Move/]],
);

update(
  "a new call is skipped if its label has lasting effects",
  `main:
  run gift
  run jingle
  "The gate is shut."
+  run jingle
+  run gift
  "A guard looks out."
gift:
  add_item key 1
jingle:
  notify "Ding"`,
  [["warning save-skips-effect 6", /"add_item key", which this line runs/]],
);

update(
  "a new effect in a called label is skipped after the call",
  `main:
  run gift
  run gift
  "A guard looks out."
gift:
  add_item key 1
+  add_item map 1`,
  [["warning save-skips-effect 7", /"add_item map"/]],
);

update(
  "a write matters only if its value is read later",
  `main:
  set mood calm
  "The gate is shut."
+  set unread 1
+  set mood angry
+  set seen false
+  set data.flags (new Object)
+  set met true
  "A guard looks out."
  set mood glad
  if (|| $seen $met $data.flags.x):
    "You are %{$mood}."`,
  [["warning save-skips-effect 8", /skips "set met" because it is new, and lies behind that place\. Move.*default/]],
);

update(
  "a flag that is set and tested ahead is safe",
  `main:
  "The gate is shut."
+  if (! $met):
+    "Hello."
+  set met true`,
);

const HEALTH = `main:
  "The gate is shut."
+  set health 100
+  set bag (new Array)
  jump yard
yard:
  "The yard."
+  add health -10
+  "You have %{$health}."
+  push $bag rope`;

update("each variable that a save lacks gives one warning, at its first read", HEALTH, [
  ["warning save-lacks-variable 8", /main.narrat:5 lacks the variable "health".*main.narrat:3.*default health/],
  ["warning save-lacks-variable 10", /"bag"/],
]);

update("a default mends that", `+default health 100\n+default bag (new Array)\n${HEALTH}`);

update(
  "a default with another value leaves the write skipped",
  `+default health 1\n+default bag (new Array)\n${HEALTH}`,
  [
    ["warning save-skips-effect 5", /"set health"/],
  ],
);

update(
  "a constant at the start of main needs no default",
  HEALTH.replace('  "The gate is shut."\n', "").replace("  jump", '  "Go."\n  jump'),
);

update(
  "a variable that every new option sets is lacking",
  `main:
  "The gate is shut."
+  choice:
+    "Your pet?"
+    "Cat":
+      set pet cat
+    "Dog":
+      set pet dog
  "A guard looks out."
+  "He eyes your %{$pet}."`,
  [["warning save-lacks-variable 10", /"pet"/]],
);

update(
  "a variable that a called label sets before the read is not lacking",
  `main:
  "The gate is shut."
+  set hp 1
  "A guard looks out."
+  run heal
+  "You have %{$hp}."
+heal:
+  set hp 9`,
);

update(
  "a new local is lacking after a pause",
  `main:
+  var toll 3
  "A guard looks out."
+  "He wants %{$toll}."`,
  [["warning save-lacks-variable 4", /"toll".*after the pause/]],
);

const ON_MAP = { "maps/room.map.yaml": ROOM };

update(
  "a save on a map skips a new effect of the opening",
  `main:
+  add_item key 1
  enter_map room`,
  [["warning save-skips-effect 2", /A save on a map/]],
  ON_MAP,
);

const TO_HALL = "main:\n-  enter_map room\n+  enter_map hall";
const HALL = {
  "maps/hall.map.yaml": "player: { sprite: 0, position: [0, 0] }\ntemplates: { o: { sprite: 3 } }\nmap: |\n  .oo\n",
};

update("a renamed map is safe", TO_HALL, [], ON_MAP, { "maps/hall.map.yaml": ROOM });

update("a lost map is a warning", TO_HALL, [["warning save-place-lost 1", /map "room".*renamedMaps/]], ON_MAP, HALL);

update(
  "a changed saveFileName is a warning",
  'main:\n  "Hi."',
  [
    ["warning save-name-changed 2", /saved as "one", and now saves as "two"/],
  ],
  common("saveFileName: one"),
  common("gameTitle: Two\nsaveFileName: two"),
);

update(
  "so is a changed title that stands in for it",
  'main:\n  "Hi."',
  [
    ["warning save-name-changed 1", /saveFileName: "One"/],
  ],
  common("gameTitle: One"),
  common("gameTitle: Two"),
);

Deno.test("every lasting command is in the table of commands", () => {
  const keywords = new Set(COMMAND_GROUPS.flatMap(({ commands }) => Object.keys(commands)));
  assert.deepEqual([...LASTING_COMMANDS.difference(keywords)], []);
});

Deno.test("the example game is a safe update of itself", async () => {
  const example = join(PROJECT, "content");
  assert.deepEqual(await compareFolders(example, example), []);
});

Deno.test("if a real save is in doubt after random edits, the check has warned", async () => {
  const cast = { "config/characters.yaml": `characters: { ${SPEAKERS.map((id) => `${id}: {}`)} }` };
  const counts = { doubted: 0, quiet: 0, missed: [] };
  for (let seed = 1; seed <= 40; seed++) {
    const writer = new Writer(drawFrom(seed));
    const main = writer.story();
    const { text, statements } = print(main);
    using old = tempFolder({ ...cast, "scripts/main.narrat": text });
    for (let edit = 0; edit < 3; edit++) editAtRandom(writer, main, writer.pick(statements.filter(Boolean)));
    using now = tempFolder({ ...cast, "scripts/main.narrat": print(main).text });
    const [oldStory, story] = await Promise.all(
      [old, now].map(async ({ path }) => (await prepareGame(path)).loadStory()),
    );
    const loader = new Game(story, { now: () => 0, effect() {} });
    let isDoubted = false;
    await playThrough(oldStory, seed, {
      answer: ({ state: { pause } }) => pause?.kind === "choice" ? writer.draw(pause.options.length) : undefined,
      async atPause(game) {
        const { doubts } = await withResources(loader, () => fitSave(loader, createSave(game)));
        isDoubted ||= doubts.some(({ kind }) => kind !== "gone");
        return game;
      },
    });
    const hasWarned = (await compareFolders(old.path, now.path)).some(({ code }) => code.startsWith("save-place-"));
    if (isDoubted && !hasWarned) counts.missed.push(seed);
    counts.doubted += Number(isDoubted);
    counts.quiet += Number(!hasWarned);
  }
  assert.deepEqual(counts.missed, []);
  assert.ok(counts.doubted > 0 && counts.quiet > 0, JSON.stringify(counts));
});

const FAULTS = join(SHARED, "faults/saves");

Deno.test("the updates that once misled a save are safe", { ignore: !existsSync(FAULTS) }, async () => {
  for (const name of readdirSync(FAULTS)) {
    assert.deepEqual(await compareFolders(join(FAULTS, name, "v1"), join(FAULTS, name, "v2")), [], name);
  }
});
