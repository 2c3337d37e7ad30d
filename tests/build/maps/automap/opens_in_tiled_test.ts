import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import process from "node:process";
import sharp from "sharp";
import { storykiln } from "../../../support/cli.ts";
import { tempFolder } from "../../../support/files.ts";
import { layer, TILESET } from "../tiled/fixtures.ts";

function runTool(program: string, args: string[], home?: string) {
  const env = { ...process.env, QT_QPA_PLATFORM: "offscreen", ...(home && { XDG_CONFIG_HOME: home }) };
  return spawnSync(program, args, { cwd: home, env, encoding: "utf8", timeout: 60_000 });
}

const hasTiled = ["tiled", "tmxrasterizer"].every((program) => runTool(program, ["--version"]).status === 0);

const SIZE = `orientation="orthogonal" tilewidth="8" tileheight="8"`;
const SHARED_TILES = `<tileset firstgid="1" source="../art/tiles.tsx"/>`;
const NOTE = `<properties><property name="note" type="file" value="../text/sign.txt"/></properties>`;

/** The map before automapping, or with `done`, as it should be afterwards. */
function mapText(done: boolean): string {
  const ground = layer("a", [done ? 2 : 1, 18, 0x80000003, 0], NOTE).replace(
    "<layer",
    `<layer id="2" width="2" height="2"`,
  );
  const made = `<objectgroup id="5" name="made"><object id="7" name="sign" x="1" y="2">${NOTE}</object></objectgroup>`;
  return `<map ${SIZE} width="2" height="2" backgroundcolor="#112233" renderorder="left-up"
  nextlayerid="${done ? 6 : 5}" nextobjectid="${done ? 8 : 7}">
<properties>
 <property name="text">two &lt;"lines"&gt;\n😀</property>
 <property name="digits" value="007"/>
 <property name="song" type="file" value="../audio/a b.ogg"/>
 <property name="speed" type="float" value="0.25"/>
 <property name="lit" type="bool" value="true"/>
 <property name="sky" type="color" value="#80102030"/>
 <property name="start" type="object" value="2"/>
</properties>
${SHARED_TILES}
<tileset firstgid="17" name="own" tilewidth="8" tileheight="8" tilecount="16" columns="4">
 <tileoffset x="1" y="-2"/>
 <image source="../art/tiles.png" width="32" height="32"/>
 <tile id="1" type="Water" probability="0.5">
  <objectgroup draworder="index"><object id="1" x="1" y="1"><polygon points="0,0 4,0 2.5,-3"/></object></objectgroup>
  <animation><frame tileid="1" duration="100"/><frame tileid="2" duration="50"/></animation>
 </tile>
 <wangsets><wangset name="w" type="corner" tile="-1">
  <wangcolor name="grass" color="#00ff00" tile="-1" probability="1"/><wangtile tileid="0" wangid="0,1,0,1,0,1,0,1"/>
 </wangset></wangsets>
</tileset>
<group id="1" name="g" opacity="0.5" tintcolor="#ff8080" offsetx="3" offsety="0" locked="1">
 <imagelayer id="3" name="sky" repeatx="1" parallaxy="0.5"><image source="../art/tiles.png"/></imagelayer>
 ${ground}
</group>
<objectgroup id="4" name="things" color="#ff00ff" draworder="index">
 <object id="1" gid="1073741826" x="1.5" y="8" width="8" height="8" rotation="45"/>
 <object id="2" template="../art/cat.tx" name="Tom" x="2" y="3"/>
 <object id="3" width="9" height="9" visible="0"><text wrap="1" pixelsize="9" halign="center"> 12 </text></object>
 <object id="4" type="Spawn" x="4" y="4"><point/></object>
 <object id="5" x="4" y="4"><polyline points="0,0 3,-1.5"/></object>
 <object id="6" x="4" y="4" width="5" height="3"><ellipse/></object>
</objectgroup>
${done ? made : ""}
</map>`;
}

Deno.test("Tiled finds everything in a result that is written to another folder", { ignore: !hasTiled }, async () => {
  const pixels = Uint8Array.from({ length: 32 * 32 * 3 }, (_, index) => index * 7);
  using folder = tempFolder({
    "art/tiles.tsx": TILESET,
    "art/tiles.png": await sharp(pixels, { raw: { width: 32, height: 32, channels: 3 } }).png().toBuffer(),
    "art/cat.tx":
      `<template>${SHARED_TILES}<object name="cat" gid="4" width="8" height="8">${NOTE}</object></template>`,
    "maps/map.tmx": mapText(false),
    "maps/expected.tmx": mapText(true),
    "maps/rules.txt": "../rules/r.tmx",
    "rules/r.tmx": `<map ${SIZE} width="1" height="1">${SHARED_TILES}${layer("input_a", [1])}${layer("output_a", [2])}
      <objectgroup name="output_made"><object id="1" name="sign" x="1" y="2">${NOTE}</object></objectgroup></map>`,
  });
  // Tiled saves and draws each map in one place, so that equal content gives equal files.
  function seenByTiled(map: string) {
    const exported = runTool("tiled", ["--export-map", "json", "--embed-tilesets", map, "seen.json"], folder.path);
    const drawn = runTool("tmxrasterizer", [map, "seen.png"], folder.path);
    for (const { status, stderr } of [exported, drawn]) assert.equal(status, 0, stderr);
    const [json, png] = ["seen.json", "seen.png"].map((name) => readFileSync(join(folder.path, name)));
    return { content: JSON.parse(json.toString()), picture: png.toString("base64") };
  }

  // Tiled 1.8 draws its own JSON a little differently from the same map in TMX, so like is compared with like.
  runTool("tiled", ["--export-map", "json", "maps/expected.tmx", "maps/expected.tmj"], folder.path);
  assert.notEqual(seenByTiled("maps/map.tmx").picture, seenByTiled("maps/expected.tmx").picture);
  for (const out of ["far/away/result.tmx", "result.tmj"]) {
    const { code, stderr } = await storykiln(["automap", "maps/map.tmx", "--out", out], { cwd: folder.path });
    assert.equal(code, 0, stderr);
    assert.deepEqual(seenByTiled(out), seenByTiled(`maps/expected${extname(out)}`));
  }
});
