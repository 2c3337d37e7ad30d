import { join } from "node:path";
import { Report } from "../../../../src/build/source/diagnostics.ts";
import { readMap } from "../../../../src/build/maps/tiled/read_map.ts";
import { type Files, tempFolder } from "../../../support/files.ts";

export function member(name: string, type: string, value: unknown, propertyType?: string) {
  return { name, type, value, propertyType };
}

export function classType(name: string, members: object[], useAs?: string[]) {
  return { type: "class", name, members, useAs };
}

export function project(propertyTypes: object[], rest = {}): string {
  return JSON.stringify({ ...rest, propertyTypes }, null, 1);
}

export const TYPES = [
  { type: "enum", name: "Mood", storageType: "string", values: ["Calm", "Angry"], valuesAsFlags: false },
  { type: "enum", name: "Rank", storageType: "int", values: ["Low", "High"], valuesAsFlags: false },
  { type: "enum", name: "Mask", storageType: "int", values: ["A", "B", "C"], valuesAsFlags: true },
  { type: "enum", name: "Tags", storageType: "string", values: ["A", "B", "C"], valuesAsFlags: true },
  classType("Guard", [
    member("stats", "class", { hp: 20, loot: { icon: "art/sword.png" } }, "Stats"),
    member("mood", "string", "Calm", "Mood"),
    member("line", "string", "class"),
  ], ["object", "tile"]),
  classType("Stats", [
    member("hp", "int", 10),
    member("speed", "float", 1),
    member("armour", "int", 0),
    member("loot", "class", {}, "Loot"),
  ]),
  classType("Loot", [
    member("icon", "file", ""),
    member("owner", "object", 0),
    member("mask", "int", 5, "Mask"),
  ]),
  classType("Walls", [member("collision", "bool", true)], ["layer"]),
  classType("Level", [member("music", "file", "audio/theme.ogg")], ["map", "tileset"]),
];

export function mapWith(body: string, attributes = ""): string {
  return `<map width="1" height="1" tilewidth="8" tileheight="8" ${attributes}>\n${body}\n</map>`;
}

/** A guard who takes one thing from each of its class, its tile, its template and itself. */
export const GAME = {
  "game.tiled-project": project(TYPES),
  "sets/people.tsx": `<tileset name="people" class="Level" tilewidth="8" tileheight="8" tilecount="1" columns="1">
<image source="people.png" width="8" height="8"/>
<tile id="0" type="Guard"><properties><property name="line" value="tile"/>
 <property name="stats" type="class" propertytype="Stats"><properties>
  <property name="speed" type="float" value="2.5"/><property name="armour" type="int" value="1"/>
 </properties></property></properties></tile></tileset>`,
  "sets/guard.tj": JSON.stringify({
    type: "template",
    tileset: { firstgid: 1, source: "people.tsx" },
    object: {
      gid: 1,
      properties: [
        { name: "line", type: "string", value: "template" },
        { name: "stats", type: "class", propertytype: "Stats", value: { armour: 2 } },
      ],
    },
  }),
  "maps/yard.tmx": mapWith(
    `<tileset firstgid="1" source="../sets/people.tsx"/>
<layer name="fence" class="Walls"><data encoding="csv">1</data></layer>
<objectgroup name="people"><object id="1" template="../sets/guard.tj"><properties>
 <property name="mood" propertytype="Mood" value="Angry"/>
 <property name="stats" type="class" propertytype="Stats"><properties>
  <property name="loot" type="class" propertytype="Loot"><properties>
   <property name="owner" type="object" value="2"/>
 </properties></property></properties></property></properties></object>
<object id="2" type="Game/Player::Player"/><object id="3" type="Walls"/></objectgroup>`,
    'class="Level"',
  ),
};

/** Reads a map from a folder that is gone afterwards. Findings have their paths relative to it. */
export function load(files: Files, name: string) {
  using folder = tempFolder(files);
  const report = new Report();
  const map = readMap(join(folder.path, name), report);
  const findings = report.diagnostics.map(({ severity, file, line, message }) =>
    `${severity} ${file.slice(folder.path.length + 1)}:${line} ${message}`
  );
  return { map, findings, root: folder.path };
}
