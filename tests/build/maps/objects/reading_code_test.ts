/** The checks of a game's code go by what it does, and not by its comments or by the words in its strings. */
import assert from "node:assert/strict";
import { findings } from "../../../support/story.ts";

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
