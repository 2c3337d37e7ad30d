import assert from "node:assert/strict";
import { automapWithRules } from "../../../../src/build/maps/automap/mod.ts";
import { Report } from "../../../../src/build/source/diagnostics.ts";
import { cellAt, tileOf } from "../../../../src/build/maps/tiled/cells.ts";
import type { ObjectLayer, TileLayer } from "../../../../src/build/maps/tiled/model.ts";
import {
  EMPTY,
  gidsOf,
  IGNORE,
  layer,
  mapOf,
  NEGATE,
  NON_EMPTY,
  OTHER,
  properties,
  readerOf,
  TILESET,
  tmx,
} from "../tiled/fixtures.ts";

const row = (gids: number[]) => tmx(gids.length, 1, layer("a", gids));
const replace = (from: number, to: number) => tmx(1, 1, layer("input_a", [from]) + layer("output_a", [to]));

function run(map: string, rules: string, { files = {}, seed = 0, report = new Report() } = {}) {
  const read = readerOf({ "rules.txt": "r.tmx", "r.tmx": rules, ...files });
  return automapWithRules(mapOf(map, files), report, { rulesFile: "/game/rules.txt", read, seed });
}

Deno.test("the given map stays as it was, and a map without rules is returned itself", () => {
  const map = mapOf(row([1, 2]));
  const read = readerOf({ "r.tmx": replace(1, EMPTY) });
  assert.deepEqual(gidsOf(automapWithRules(map, new Report(), { rulesFile: "/game/r.tmx", read }), "a"), [0, 2]);
  assert.deepEqual(map, mapOf(row([1, 2])));
  assert.equal(automapWithRules(map, new Report()), map);
});

Deno.test("the given map keeps its gids when the result's tilesets are renumbered", () => {
  const text = row([1, 5]).replace(`firstgid="17"`, `firstgid="5"`);
  const map = mapOf(text);
  const read = readerOf({ "r.tmx": tmx(1, 1, layer("input_a", [1]) + layer("output_b", [2])) });
  assert.deepEqual(gidsOf(automapWithRules(map, new Report(), { rulesFile: "/game/r.tmx", read }), "a"), [1, 17]);
  assert.deepEqual(map, mapOf(text));
});

Deno.test("special tiles match as their names say", () => {
  const after = (second: number, more = "") => {
    const rules = tmx(2, 1, layer("input_a", [1, second]) + more + layer("output_b", [9, 0]));
    return gidsOf(run(row([1, 1, 2, 1, 0]), rules), "b");
  };
  assert.deepEqual(after(EMPTY), [0, 0, 0, 9, 0]);
  assert.deepEqual(after(NON_EMPTY), [9, 9, 0, 0, 0]);
  assert.deepEqual(after(OTHER), [0, 9, 0, 9, 0]);
  assert.deepEqual(after(IGNORE), [9, 9, 0, 9, 0]);
  assert.deepEqual(after(2, layer("input_a", [0, NEGATE])), [9, 0, 0, 9, 0]);
  assert.equal(after(5), undefined);
});

Deno.test("rules with a regions layer see their own output", () => {
  const spread = layer("input_a", [1, 2]) + layer("output_a", [0, 1]);
  assert.deepEqual(gidsOf(run(row([1, 2, 2]), tmx(2, 1, spread)), "a"), [1, 1, 2]);
  assert.deepEqual(gidsOf(run(row([1, 2, 2]), tmx(2, 1, spread + layer("regions", [5, 5]))), "a"), [1, 1, 1]);
});

Deno.test("rule options, overlap, locks and DeleteTiles decide what is written", () => {
  const pair = layer("input_a", [1, 1]) + layer("output_b", [2, 3]);
  const ones = row([1, 1, 1, 1, 1]);
  assert.deepEqual(gidsOf(run(ones, tmx(2, 1, properties({ nooverlappingoutput: 1 }) + pair)), "b"), [2, 3, 2, 3, 0]);
  const options = `<objectgroup name="rule_options"><object width="16" height="8">${properties({ ModX: 3 })}</object>`;
  assert.deepEqual(gidsOf(run(ones, tmx(2, 1, `${pair}${options}</objectgroup>`)), "b"), [2, 3, 0, 2, 3]);
  assert.deepEqual(gidsOf(run(row([1]).replace("<layer", `<layer locked="1"`), replace(1, 2)), "a"), [1]);
  const stale = tmx(2, 1, layer("a", [4, 0]) + layer("b", [7, 7]));
  assert.deepEqual(gidsOf(run(stale, tmx(2, 1, properties({ DeleteTiles: true }) + pair)), "b"), [0, 7]);
});

Deno.test("copied objects are moved, numbered, and refer to each other", () => {
  const link = `<properties><property name="to" type="object" value="8"/></properties>`;
  const objects =
    `<objectgroup name="output_o"><object id="7" x="1">${link}</object><object id="8" x="2"/></objectgroup>`;
  const copies = (run(row([1, 0, 1]), tmx(1, 1, layer("input_a", [1]) + objects)).layers[1] as ObjectLayer).objects;
  const summary = copies.map(({ id, x, properties }) => [id, x, properties.get("to")?.value]);
  assert.deepEqual(summary, [[1, 1, 2], [2, 2, undefined], [3, 17, 4], [4, 18, undefined]]);
});

Deno.test("an infinite map grows with the output", () => {
  const map = tmx(1, 1, layer("a", `<chunk x="0" y="0" width="1" height="1">1</chunk>`), `infinite="1"`);
  const files = { "rules.txt": "r.tmx\nnext.tmx", "next.tmx": replace(2, 3) };
  const result = run(map, tmx(2, 1, layer("input_a", [0, 1]) + layer("output_a", [2, 0])), { files });
  assert.deepEqual([-1, 0].map((x) => cellAt(result.layers[0] as TileLayer, x, 0)), [3, 1]);
});

Deno.test("a tileset is added only if it is used, and one that has grown gets room", () => {
  const extra = ["x", "y"].map((name, i) => `<tileset firstgid="${30 + 20 * i}" source="${name}.tsx"/>`).join("");
  const files = { "x.tsx": TILESET, "y.tsx": TILESET };
  const cramped = row([1, 1, 5]).replace(`firstgid="17"`, `firstgid="5"`);
  const result = run(cramped, tmx(2, 1, extra + layer("input_a", [1, 1]) + layer("output_a", [12, 52])), { files });
  const tiles = gidsOf(result, "a")!.map((cell) => tileOf(result, cell)!).map(({ tileset, id }) => [tileset.file, id]);
  assert.deepEqual(tiles, [["/game/tiles.tsx", 11], ["/game/y.tsx", 2], [":/automap-tiles.tsx", 0]]);
  assert.equal(result.tilesets.length, 3);
});

Deno.test("a list's filters choose rule maps by the map's name, and all its files are recorded", () => {
  const files = {
    "rules.txt": "# a comment\n[map]\nno.tmx\n more.TXT \nno.tmx\n[M?[o-q].*]\nlast.tmx",
    "more.TXT": "no.tmx\n[*]\nr.tmx",
    "no.tmx": replace(5, 6),
    "last.tmx": replace(2, 3),
  };
  const result = run(row([1, 5]), replace(1, 2), { files });
  assert.deepEqual(gidsOf(result, "a"), [3, 5]);
  for (const name of [...Object.keys(files), "r.tmx"]) assert.ok(result.sources.has(`/game/${name}`), name);
});

Deno.test("a missing rule map and a list that includes itself are errors at their line", () => {
  const at = { file: "/game/rules.txt", line: 2, column: 2 };
  const listing = (list: string) => () => run(row([1]), replace(1, 2), { files: { "rules.txt": list } });
  const round = { "rules.txt": "more.txt", "more.txt": "rules.txt" };
  assert.throws(() => run(row([1]), "", { files: round }), { message: `The list "rules.txt" includes itself.` });
  assert.throws(listing("[other]\n gone.tmx"), { code: "missing-file", at });
  assert.throws(listing("r.tmx\n ./rules.txt"), { message: `The list "./rules.txt" includes itself.`, at });
});

Deno.test("faults in a rule map are reported, and an error leaves it without rules", () => {
  const findings = (body: string) => {
    const report = new Report();
    const [cell] = gidsOf(run(row([1]), tmx(1, 1, body), { report }), "a")!;
    return `${cell} ${report.diagnostics.map(({ severity, line, message }) => `${severity} ${line}: ${message}`)}`;
  };
  const rule = layer("input_a", [1]) + layer("output_a", [2]);
  assert.equal(findings(layer("input_a", [1])), `1 error 1: The rule map has no "output_LAYER" layer.`);
  assert.equal(findings(layer("output_a", [2])), `1 error 1: The rule map has no "input_LAYER" layer.`);
  assert.match(findings(rule + layer("notes", [0])), /^1 error 4: The layer "notes" has no role\./);
  assert.match(findings(rule + layer("my_notes", [0])), /^2 warning 4: The layer "my_notes" is ignored\./);
  assert.match(findings(properties({ DeleteTile: 1 }) + rule), /^2 warning 1: .* Did you mean "DeleteTiles"\?$/);
  assert.match(findings(properties({ AutomappingRadius: 1e8, MatchOutsideMap: 1 }) + rule), /^1 error 1: .* the limit/);
});
