/** What people get wrong on their first day, and the one thing that `check` then tells them. */
import assert from "node:assert/strict";
import { openSite } from "../../src/cli/support/open_site.ts";
import { dryRun } from "../../src/build/pipeline.ts";
import { room } from "../build/wren/world/support.ts";
import { type Files, tempFolder } from "../support/files.ts";
import { object, SHEET } from "../support/maps.ts";

const main = (...lines: string[]): Files => ({
  "scripts/main.narrat": `main:\n${lines.map((line) => `  ${line}\n`).join("")}`,
});

const ADA = { "config/characters.yaml": "characters: { ada: { sprites: { glad: a.png } } }", "public/a.png": SHEET };
const ROOM = { ...main("enter_map room"), "maps/sheet.png": SHEET };
const inRoom = (...objects: string[]): Files => ({ ...ROOM, "maps/room.tmx": room(objects) });
const sketch = (text: string): Files => ({ ...main("enter_map yard"), "maps/yard.map.yaml": text });

/** Each game, and the end of each of its messages. */
async function expectAdvice(cases: [Files, ...string[]][]): Promise<void> {
  for (const [files, ...endings] of cases) {
    using game = tempFolder({ ...main('"Hello."'), ...files });
    const { report } = await dryRun(await openSite(game.path, {}));
    const messages = report.diagnostics.map(({ message }, index) =>
      index in endings && message.endsWith(endings[index]) ? endings[index] : message
    );
    assert.deepEqual(messages, endings);
  }
}

Deno.test("a line in the manner of another language is told how it is written here", () =>
  expectAdvice([
    [main("Hello there, friend."), "Put narration in quotes."],
    [main("Set sail at dawn!"), "Put narration in quotes."],
    [main("Jump main"), 'Did you mean "jump"?'],
    [main("# later"), 'A comment starts with "//".'],
    [{ ...ADA, ...main('ada "Hello."') }, 'write: talk ada glad "…"'],
    [{ ...ADA, ...main('Ada: "Hello."') }, 'write: talk ada glad "…"'],
    [main("set x 1", "if ($x = 3):", '  "Yes."'), "before its values: (== $data.gold 5)"],
    [main("set x (x + 1)"), "before its values: (+ $data.gold 5)"],
    [main("set x 1", "if (> x $x):", '  "Yes."'), "Did you mean $x?"],
    [main("set x 1", "if (== x 1):", '  "Yes."'), "Did you mean $x?"],
    [main("set x 1", "if (! data.x):", '  "Yes."'), "Did you mean $data.x?"],
    [main("set x red", "if (== $x red):", '  "Yes."')],
    [main("if (> gold 3):", '  "Yes."'), "Did you mean $gold?"],
    [main("var x 1", "if (> x $x):", '  "Yes."'), "Did you mean $x?"],
    [main("if (! items.key):", '  "Yes."'), "Did you mean $items.key?"],
    [main("set x ada", "if (|| (< $x m) (> $x 2020-05-01)):", '  "Yes."')],
    [main("set x (&& 1 two)", 'set y (== cat "cat")')],
  ]));

Deno.test("a slip in YAML is named in plain words, also where YAML allows it", () =>
  expectAdvice([
    [{ "config/items.yaml": "items:\n  key\n    name: Key\n" }, 'lacks a colon. Write "key:" or "key: value".'],
    [{ "config/common.yaml": "saveFileName: a\ngameTitle Mill\n" }, 'lacks a colon. Write "key:" or "key: value".'],
    [{ "config/common.yaml": "gameTitle:Mill\nsaveFileName: a\n" }, "A space must follow the colon of a key."],
    [{ "config/common.yaml": "gameTitle:Mill\n" }, "Put a space after the colon."],
    [{ "config/characters.yaml": "characters:\n  ada:\n    style:\n      color: #f00\n" }, 'in quotes: "#f00".'],
    [{ "config/characters.yaml": "characters: # add more\n  ada: #face to come\n  bea: #bad guy\n" }],
    [{ "config/items.yaml": "items:\n#2024\ncategories: []\n" }],
    [{ "config/characters.yaml": "characters:\n  ada: # later\n  #abe\n  bea:\n" }],
    [sketch("map:\n  ...\n  ...\n"), 'Write "map: |" above them.'],
    [sketch("map: >\n  ...\n  ...\n"), 'Write "map: |" above them.'],
    [sketch("map: . . .\n")],
    [sketch("map: >\n  . . .\n")],
    [sketch("map: |\n  .#\ntemplates:\n  #: { sprite: 1 }\n"), "in quotes, or it is a comment."],
  ]));

Deno.test("a file in the wrong place, or under the wrong name, is told where it belongs", () =>
  expectAdvice([
    [{ ...main("bg dusk.png"), "images/dusk.png": SHEET }, 'Move "images/dusk.png" into public/.'],
    [{ ...main("enter_map yard"), "yard.map.yaml": "map: ." }, 'Move "yard.map.yaml" into maps/.'],
    [{ ...inRoom(object(2, 3, 3, 'type="door"', { map: "cave" })), "public/cave.tmx": room([]) }, "into maps/."],
    [{ ...inRoom(), ...main("enter_map room.tmx") }, 'Did you mean "room"?'],
    [main("add_item fish 1"), "Declare it in items.yaml."],
    [{ "items.yaml": "items: {}" }, "Move it into config/."],
    [{ "Walkthroughs/a.yaml": "steps: [{ ended: true }]" }, 'Rename the folder "Walkthroughs" to "walkthroughs".'],
    [{ "Maps/index.md": "# The island", "Walkthroughs/good.md": "# The good ending", "items.old.yaml": "" }],
    [{ ...main("enter_map stage"), "stage.map.yaml": "map: ." }, 'Move "stage.map.yaml" into maps/.'],
    [{ "scripts/two.narrat.txt": "" }, 'named "two.narrat".'],
    [{ ...main("play music calm.mp3"), "public/calm.mp3": "sound" }, "an id in config/audio.yaml, and use that."],
  ]));

Deno.test("an object that is almost right in Tiled is not passed over", () =>
  expectAdvice([
    [inRoom(object(2, 3, 3, 'type="door"', { Map: "room" })), 'Did you mean "map"?'],
    [inRoom(object(2, 3, 3, 'name="sign"', { dialogue: "Keep out." })), 'Did you mean "dialog"?'],
    [{ ...inRoom(object(2, 3, 3, "", { Sound: 1 })), "maps/events.js": "export default (e) => e.target?.Sound;" }],
    [
      { ...inRoom(object(2, 3, 3, 'type="Bat"')), "objects/Game/Bat.wren": "class Bat is Entity {}" },
      '"Game/Bat::Bat"?',
    ],
    [
      { ...ROOM, "maps/room.tmx": room([]).replace('type="player"', 'name="Player"') },
      "for the player to start there.",
    ],
  ]));

Deno.test("a map that is missing or broken is one finding, and its labels are not blamed", () => {
  const labels = { "scripts/sign.narrat": 'read_sign:\n  "Keep out."' };
  const sign = object(2, 3, 3, "", { conversation: "read_sign" });
  const lost = room([sign]).replace("sheet.png", "../Downloads/sheet.png");
  return expectAdvice([
    [{ ...ROOM, ...labels }, 'Unknown map "room".'],
    [{ ...ROOM, ...labels, "maps/room.tmx": lost }, 'The image "../Downloads/sheet.png" does not exist.'],
    [{ ...inRoom(), ...labels }, 'Nothing leads to the label "read_sign".'],
  ]);
});
