import assert from "node:assert/strict";
import { join, relative } from "node:path";
import * as fc from "fast-check";
import { marksOf } from "../../../../src/build/maps/bake/properties.ts";
import { ContentError } from "../../../../src/build/source/diagnostics.ts";
import type { ObjectLayer, TileMap } from "../../../../src/build/maps/tiled/model.ts";
import { findProjectFile } from "../../../../src/build/maps/tiled/project.ts";
import { findClass } from "../../../../src/build/maps/tiled/types/custom_types.ts";
import { encodeMap } from "../../../../src/build/maps/tiled/write_map.ts";
import { tempFolder } from "../../../support/files.ts";
import { classType, GAME, load, mapWith, member, project, TYPES } from "./project_fixture.ts";

const objectsOf = (map: TileMap) => (map.layers.at(-1) as ObjectLayer).objects;
const written = (map: TileMap, file: string) => new TextDecoder().decode(encodeMap(map, file));
const tmj = (properties: object[]) => JSON.stringify({ width: 1, height: 1, tilewidth: 8, tileheight: 8, properties });

Deno.test("an object inherits from class, tile and template, member by member and at every depth", () => {
  const { map, findings, root } = load(GAME, "maps/yard.tmx");
  assert.deepEqual(marksOf(objectsOf(map)[0]), {
    name: "",
    class: "Guard",
    properties: {
      line: "template",
      mood: "Angry",
      stats: { hp: 20, speed: 2.5, armour: 2, loot: { icon: "sword.png", owner: 2, mask: 5 } },
    },
  });
  assert.deepEqual(findings, []);
  assert.ok(map.sources.has(join(root, "game.tiled-project")));
});

Deno.test("maps, layers, tilesets and tiles take the defaults of a class that is meant for them", () => {
  const { map } = load(GAME, "maps/yard.tmx");
  const { tileset } = map.tilesets[0];
  assert.deepEqual(marksOf(map).properties, { music: "theme.ogg" });
  assert.deepEqual(marksOf(tileset).properties, { music: "theme.ogg" });
  assert.deepEqual(marksOf(map.layers[0]).properties, { collision: true });
  assert.equal(marksOf(tileset.tiles.get(0)!).properties.mood, "Calm");
  assert.deepEqual(marksOf(objectsOf(map)[2]).properties, {});
});

Deno.test("a map is written with only what it stated", () => {
  const { map, root } = load(GAME, "maps/yard.tmx");
  const names = Array.from(
    written(map, join(root, "out.tmx")).matchAll(/<property name="(\w+)"/g),
    (match) => match[1],
  );
  assert.deepEqual(names, ["mood", "stats", "loot", "owner"]);
});

Deno.test("bare JSON members get their declared types, so that files are rebased, in lists too", () => {
  const stats = { type: "class", propertytype: "Stats", value: { hp: "7", speed: 3, loot: { icon: "pics\\key.png" } } };
  const source = tmj([{ name: "party", type: "list", value: [stats, { type: "file", value: "https://a.test/b" }] }]);
  const { map, root } = load({ ...GAME, "maps/a.tmj": source }, "maps/a.tmj");
  assert.deepEqual(marksOf(map).properties.party, [
    { hp: 7, speed: 3, armour: 0, loot: { icon: "key.png", owner: 0, mask: 5 } },
    "https://a.test/b",
  ]);
  assert.deepEqual(JSON.parse(written(map, join(root, "out/b.tmj"))).properties[0].value[0].value, {
    hp: 7,
    speed: 3,
    loot: { icon: "../maps/pics/key.png" },
  });
  const tmx = written(map, join(root, "b.tmx"));
  assert.match(tmx, /name="speed" type="float" value="3"/);
  assert.match(tmx, /name="loot" type="class" propertytype="Loot"/);
  assert.match(tmx, /name="icon" type="file" value="maps\/pics\/key.png"/);
});

Deno.test("an object types file, in XML or JSON, gives defaults and is a source of the map", () => {
  const forms = {
    "old/types.xml": `<objecttypes><objecttype name="Door"><property name="locked" type="bool" default="true"/>
<property name="tries" type="int"/><property name="key" type="file" default="key.png"/></objecttype></objecttypes>`,
    "old/types.json": JSON.stringify([{
      name: "Door",
      properties: [member("locked", "bool", true), member("tries", "int", 0), member("key", "file", "key.png")],
    }]),
  };
  for (const [name, text] of Object.entries(forms)) {
    const { map, root } = load({
      [name]: text,
      "a.tiled-project": project([], { objectTypesFile: name }),
      "a.tmx": mapWith(`<objectgroup><object type="Door"/></objectgroup>`),
    }, "a.tmx");
    assert.deepEqual(marksOf(objectsOf(map)[0]).properties, { locked: true, tries: 0, key: "key.png" });
    assert.deepEqual([...map.sources].map((file) => relative(root, file)), ["a.tmx", "a.tiled-project", name]);
  }
});

Deno.test("an unknown type, enum value or object is a warning, and the value is kept", () => {
  const files = {
    "a.tmj": tmj([
      { name: "a", type: "class", propertytype: "Statz", value: { hp: 1 } },
      { name: "again", type: "class", propertytype: "Statz", value: {} },
      { name: "b", type: "string", propertytype: "Mood", value: "Angri" },
      { name: "c", type: "class", propertytype: "Loot", value: { mask: 8, owner: 7 } },
      { name: "d", type: "string", propertytype: "Tags", value: "A,C" },
      { name: "e", type: "int", propertytype: "Rank", value: 1 },
    ]),
  };
  const { map, findings } = load({ ...files, "a.tiled-project": project(TYPES) }, "a.tmj");
  assert.deepEqual(
    findings,
    [
      'The property "a" has the type "Statz", which the project does not define. Did you mean "Stats"?',
      'The property "b" is "Angri", which is no value of the enum "Mood". Did you mean "Angry"?',
      'The property "c.mask" is 8, which is no value of the enum "Mask".',
      'The property "c.owner" refers to the object 7, which the map lacks.',
    ].map((message) => `warning a.tmj:1 ${message}`),
  );
  assert.deepEqual(marksOf(map).properties.a, { hp: 1 });
  assert.match(load(files, "a.tmj").findings[0], /"Statz", but no .tiled-project file lies in the map's folder/);
});

Deno.test("a circular class is an error that shows the circle", () => {
  const viaList = member("all", "list", [{ type: "class", propertytype: "A", value: {} }]);
  const types = [classType("A", [member("b", "class", {}, "B")]), classType("B", [viaList])];
  assert.deepEqual(load({ "a.tiled-project": project(types), "a.tmx": mapWith("", 'class="A"') }, "a.tmx").findings, [
    'error a.tiled-project:15 The class "B" is circular: its member "all" closes the circle A > B > A.',
  ]);
});

Deno.test("classes that multiply or nest without end are refused before they are filled in", () => {
  const chain = (length: number, names: string[]) =>
    Array.from({ length }, (_, index) => {
      return classType(`C${index}`, names.map((name) => member(name, "class", {}, `C${index + 1}`)));
    });
  const read = (types: object[]) => () => load({ "a.tiled-project": project(types), "a.tmx": mapWith("") }, "a.tmx");
  assert.throws(read(chain(60, ["a", "b"])), /has more than 10000 members/);
  for (const types of [chain(200, ["a"]), chain(200, ["a"]).reverse()]) {
    assert.throws(read(types), /nests classes more than 100 deep/);
  }
});

Deno.test("any project is read or refused, and its classes can then be filled in", async () => {
  const name = fc.constantFrom("A", "B", "C");
  const type = fc.constantFrom("class", "class", "class", "list", "string", "file");
  const value = fc.oneof(fc.constant({}), fc.dictionary(name, fc.dictionary(name, fc.nat())), fc.jsonValue());
  const members = fc.array(fc.record({ name, type, value, propertyType: name }), { maxLength: 3 });
  await fc.assert(
    fc.property(fc.array(fc.record({ type: fc.constant("class"), name, members })), (types) => {
      try {
        const { map } = load({ "a.tiled-project": project(types), "a.tmx": mapWith("", 'class="A"') }, "a.tmx");
        const expected = findClass(map.types, "A", "map");
        assert.deepEqual(Object.keys(marksOf(map).properties), [...expected?.members.keys() ?? []]);
      } catch (error) {
        if (!(error instanceof ContentError)) throw error;
      }
    }),
    { seed: 4, numRuns: 150 },
  );
});

Deno.test("the nearest project counts, the first by name, and none from outside the repository", () => {
  using folder = tempFolder({
    "outer.tiled-project": "{}",
    "game/b.tiled-project": "{}",
    "game/a.tiled-project": "{}",
    "game/._a.tiled-project": "",
    "game/maps/x.tmx": "",
    "repository/.git/HEAD": "",
  });
  const found = (map: string) => findProjectFile(join(folder.path, map));
  assert.equal(found("game/maps/x.tmx"), join(folder.path, "game/a.tiled-project"));
  assert.equal(found("other/x.tmx"), join(folder.path, "outer.tiled-project"));
  assert.equal(found("repository/maps/x.tmx"), undefined);
});
