/** The checks of a game's code go by what it does, and not by its comments or by the words in its strings. */
import assert from "node:assert/strict";
import { object, SHEET } from "../../../support/maps.ts";
import { findings } from "../../../support/story.ts";
import { room } from "./support.ts";

const bee = (code, more = {}) => ({
  "scripts/main.narrat": "main:\n  enter_map room",
  "maps/room.map.yaml": 'templates:\n  b: { type: "Bee::Bee" }\nmap: .b\n',
  "objects/Bee.ts": `export class Bee {}\n${code}`,
  ...more,
});

/** Each finding without its message. */
const kinds = async (game) => (await findings(game)).map((line) => line.split(": ")[0]);

Deno.test("a class's module brings in what it imports or re-exports, and not what it only mentions", async () => {
  const more = { "objects/Wing.ts": "export class Wing {}\nclass Vein {}\nnew Vein();" };
  const imports = [
    'import {\n  Wing,\n} /* left */ from /* right */ "./Wing.ts"; new Wing();',
    'export * from "./Wing";',
    'export { Wing } from "./Wing.js";',
    'const load = () => import("./Wing.ts");',
    'const load = () => require("./Wing");',
  ];
  for (const code of imports) {
    assert.deepEqual(await kinds(bee(code, more)), ["objects/Wing.ts:2:1 warning unexported-class"], code);
  }
  const mentions = '// import "./Wing.ts";\nconst help = [\'from "./Wing"\', `import("./Wing")`, /from ".\\/Wing"/];';
  assert.deepEqual(await kinds(bee(mentions, more)), []);
});

Deno.test("a sprite or a class in a comment, a string or a template is not checked", async () => {
  const code = `// new Sprite("a.png")
const help = ['new Sprite("b.png")', /new Sprite("c.png")/, \`
class Quoted {}
new Quoted()\`];
class Unused {}
/* new Unused() */`;
  assert.deepEqual(await kinds(bee(code)), []);
});

Deno.test("a missing image or an unexported class in an unusual spelling is a hint", async () => {
  const code = "abstract class Base {}\nclass Wing<T> extends Base {}\nclass Egg {}\n" +
    "const make = (level) => [new Wing<number>(), new Sprite(`a.png`), level.add_entity(\n  Egg,\n)];";
  assert.deepEqual(await kinds(bee(code)), [
    "objects/Bee.ts:3:1 hint unexported-class",
    "objects/Bee.ts:4:1 hint unexported-class",
    "objects/Bee.ts:5:46 hint missing-file",
  ]);
});

Deno.test("a fault in a map module is placed at its own key, wherever else the key is written", async () => {
  const map = `const templates = {
  a: { sprite: 1, dialog: "b: { solid: 1 }" }, // b: { solid: 2 }
  b: {
    onCollide() { return { solid: 3 }; },
    solid: 4,
  },
} satisfies Record<string, { solid?: unknown }>;
export default { map: ".ab", templates };`;
  const found = await kinds({ "scripts/main.narrat": "main:\n  enter_map room", "maps/room.map.ts": map });
  assert.deepEqual(found.map((line) => line.split(" ")[0]), ["maps/room.map.ts:5:5"]);
});

Deno.test("a class is suggested from its declaration, and not from a comment", async () => {
  const advice = async (code) =>
    (await findings(bee(code, { "maps/room.map.yaml": "templates:\n  b: { type: Wasp }\nmap: .b\n" }))).join();
  assert.match(await advice("export abstract class Wasp<T> {}"), /Did you mean "Bee::Wasp"\?/);
  assert.doesNotMatch(await advice("/*\nclass Wasp {}\n*/"), /Bee::Wasp/);
});

/** The findings of a game with a variable, a label, a type and a property that only its code can account for. */
async function leftToCode(file, code) {
  const found = await findings({
    "scripts/main.narrat": 'main:\n  enter_map room\n  "%{$honey}"\nsting:\n  "Ow."',
    "maps/sheet.png": SHEET,
    "maps/room.tmx": room(
      object(1, 1, 1, 'type="Bee::Bee"', { Solid: true }),
      object(2, 2, 1, 'type="comb"'),
    ),
    [`objects/${file}`]: code,
  });
  return found.map((line) => line.match(/ (\w+ [\w-]+):/)[1]).sort();
}

const CODES = ["bad-property", "unknown-type", "unreachable-label", "unset-variable"];
const allAs = (severity) => CODES.map((code) => `${severity} ${code}`);

Deno.test("JavaScript accounts for the names that it uses, and one that it only mentions is a hint", async () => {
  const withCode = (code) => leftToCode("Bee.ts", `export class Bee { run(w) { ${code} } }`);
  assert.deepEqual(await withCode(""), allAs("warning"));
  assert.deepEqual(await withCode('w.set("data.honey", w.Solid, `sting`, "<a id=\'comb\'>");'), []);
  assert.deepEqual(await withCode('w.find(/honey Solid "sting" "comb"/);'), allAs("hint"));
});

Deno.test("Wren accounts for the names that it uses, and one in a comment is a hint", async () => {
  const withCode = (code) => leftToCode("Bee.wren", `class Bee is Entity {\nrun() {\n${code}\n}\n}`);
  assert.deepEqual(await withCode(""), allAs("warning"));
  assert.deepEqual(await withCode('var Solid = ["%(1) honey", "sting", "comb"]'), []);
  assert.deepEqual(await withCode('// honey Solid\n/* "sting" /* nested */ "comb" */'), allAs("hint"));
});

Deno.test("an entity that only a comment in Wren names is a hint", async () => {
  const withCode = (code) =>
    kinds({
      "scripts/main.narrat": "main:\n  enter_map room\n  hide_entity queen",
      "maps/room.map.yaml": 'templates:\n  b: { type: "Bee::Bee" }\nmap: .b\n',
      "objects/Bee.wren": `class Bee is Entity {}\n${code}`,
    });
  assert.deepEqual(await withCode('var key = "queen"'), []);
  assert.deepEqual(await withCode('// var key = "queen"'), ["3:15 hint unknown-entity"]);
  assert.match((await withCode("")).join(), /^3:15 (warning|error) unknown-entity$/);
});
