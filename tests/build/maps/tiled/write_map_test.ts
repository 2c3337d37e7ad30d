import assert from "node:assert/strict";
import * as fc from "fast-check";
import type { TileMap } from "../../../../src/build/maps/tiled/model.ts";
import { encodeMap } from "../../../../src/build/maps/tiled/write_map.ts";
import { contentOf } from "./content_of.ts";
import { gidsOf, layer, mapOf, tmx } from "./fixtures.ts";

const FILES = {
  "cat.tx": `<template><object name="cat" type="Pet" width="4" height="4"><ellipse/></object></template>`,
};

const RICH = tmx(
  2,
  1,
  `<editorsettings><export target="out/map.lua" format="lua"/></editorsettings>
<properties>
 <property name="text">two &lt;"lines"&gt;
😀</property>
 <property name="song" type="file" value="audio/a.ogg"/>
 <property name="site" type="file" value="https://example.org/a"/>
 <property name="stats" type="class" propertytype="Stats">
  <properties><property name="hp" type="int" value="3"/></properties>
 </property>
 <property name="list" type="list"><item type="bool" value="true"/><item value="007"/></property>
</properties>
<tileset firstgid="22" name="007" tilewidth="8" tileheight="8" spacing="1" margin="2" objectalignment="top">
 <tileoffset x="1" y="-2"/>
 <grid orientation="isometric" width="8" height="4"/>
 <image source="art/own.png" trans="000000" width="30" height="12"/>
 <tile id="1" type="Water" probability="0.5">
  <objectgroup draworder="index"><object id="1" x="1" y="1"><polygon points="0,0 4,0 2.5,-3"/></object></objectgroup>
  <animation><frame tileid="1" duration="100"/><frame tileid="2" duration="50"/></animation>
 </tile>
 <wangsets><wangset name="w" type="corner" tile="-1">
  <wangcolor name="grass" color="#00ff00" tile="-1" probability="1"/><wangtile tileid="0" wangid="0,1,0,1,0,1,0,1"/>
 </wangset></wangsets>
</tileset>
<group name="g" class="Floor" opacity="0.5" tintcolor="#80ff0000" offsetx="3" locked="1" mode="multiply">
 ${layer("a", [23, 0x80000001])}
 <imagelayer name="sky" repeatx="1" parallaxy="0.5" visible="0"><image source="art/sky.png"/></imagelayer>
</group>
<objectgroup name="things" color="#ff00ff">
 <object id="4" gid="1073741826" x="1.5" y="8" rotation="45"/>
 <object id="5" template="cat.tx" name="cat" x="2"/>
 <object id="6" width="9" height="9"><text wrap="1" pixelsize="9" halign="center"> 12 </text></object>
 <object id="7" visible="0"><point/></object>
</objectgroup>`,
  `version="1.10" backgroundcolor="#112233" compressionlevel="3"`,
);

function written(map: TileMap, name: string): string {
  return new TextDecoder().decode(encodeMap(map, `/game/${name}`));
}

/** The whole model, without what depends on where and how it was saved. */
function plain(map: TileMap): unknown {
  return JSON.parse(JSON.stringify({ ...map, file: "", sources: [] }, (key, value) => {
    if (key === "at" || (key === "text" && value === "")) return undefined;
    return value instanceof Map || value instanceof Set ? [...value] : value;
  }));
}

for (const name of ["deep/er/copy.tmx", "deep/copy.tmj"]) {
  Deno.test(`a map written to ${name} reads back with nothing lost`, () => {
    const map = mapOf(RICH, FILES);
    assert.deepEqual(plain(mapOf(written(map, name), FILES, name)), plain(map));
  });
}

Deno.test("paths are relative to the written file, and an instance states only its overrides", () => {
  const text = written(mapOf(RICH, FILES), "art/copy.tmx");
  const parts = [
    `source="../tiles.tsx"`,
    `source=":/automap-tiles.tsx"`,
    `<image source="own.png" trans="000000"`,
    `value="../audio/a.ogg"`,
    `value="https://example.org/a"`,
    `target="../out/map.lua"`,
    `<object id="5" template="../cat.tx" x="2" y="0" name="cat"/>`,
    `<data encoding="csv">\n23,2147483649\n</data>`,
  ];
  for (const part of parts) assert.ok(text.includes(part), part);
});

Deno.test("the JSON form has Tiled's keys and types", () => {
  const { type, infinite, tilesets, layers } = JSON.parse(written(mapOf(RICH, FILES), "copy.tmj"));
  assert.deepEqual([type, infinite, tilesets[2].name, tilesets[2].transparentcolor], ["map", false, "007", "#000000"]);
  assert.deepEqual(tilesets[2].wangsets[0].wangtiles, [{ tileid: 0, wangid: [0, 1, 0, 1, 0, 1, 0, 1] }]);
  const [tiles, image] = layers[0].layers;
  assert.deepEqual([tiles.type, tiles.visible, tiles.opacity, tiles.data], ["tilelayer", true, 1, [23, 0x80000001]]);
  assert.deepEqual([image.image, image.repeatx, image.visible], ["art/sky.png", true, false]);
});

Deno.test("any cells survive both forms, on finite and infinite maps", async () => {
  const cell = fc.tuple(fc.nat(16), fc.nat(15)).map(([gid, flags]) => gid && gid + flags * 2 ** 28);
  const cells = fc.array(cell, { minLength: 6, maxLength: 6 });
  await fc.assert(
    fc.property(cells, fc.integer({ min: -40, max: 40 }), fc.constantFrom("a.tmx", "a.tmj"), (gids, at, name) => {
      assert.deepEqual(gidsOf(mapOf(written(mapOf(tmx(3, 2, layer("a", gids))), name)), "a"), gids);
      const chunk = `<chunk x="${at}" y="${-at}" width="3" height="2">${gids}</chunk>`;
      const infinite = mapOf(tmx(3, 2, layer("a", chunk) + layer("blank", ""), `infinite="1"`));
      assert.deepEqual(contentOf(mapOf(written(infinite, name))), contentOf(infinite));
    }),
    { seed: 1 },
  );
});
