/** Games that need the parts of the world. */
import type { Files } from "../../support/files.ts";
import { object, objectLayer, properties, SHEET, tileLayer, tmx } from "../../support/maps.ts";

const SCRIPT = { "scripts/main.narrat": 'main:\n  "Hello."\n  enter_map field\nout:\n  leave_map\n' };
const ASCII = "player: { sprite: 0, position: [0, 0] }\ntemplates:\n  X: { sprite: 1, onCollide: out }\nmap: .X\n";
const LAMP = { "objects/lamp/config.js": "export default { render: (self, world) => world.getState(self.key) };" };
const BEE = { "objects/Bee.js": "export class Bee { update() { this.x++; } }" };

function tiled(objects: string[], mapProperties = {}): Files {
  const all = [object(1, 0, 0, 'type="player"'), object(2, 1, 1, "", { conversation: "out" }), ...objects];
  const map = tmx(properties(mapProperties) + tileLayer("... ... ...") + objectLayer(...all));
  return { ...SCRIPT, "maps/sheet.png": SHEET, "maps/field.tmx": map };
}

export const KINDS_OF_WORLD: Record<string, Files> = {
  "a Tiled map": tiled([]),
  "an ASCII map": { ...SCRIPT, "maps/field.map.yaml": ASCII },
  "object modules": { ...tiled([object(3, 2, 0, 'type="lamp"')]), ...LAMP },
  "classes": { ...tiled([object(3, 2, 0, 'type="Bee::Bee"')]), ...BEE },
};

export const EVERY_PART: Files = {
  ...tiled(
    [object(3, 1, 0, 'type="lamp"', { light: 3, "@hidden": "data.isOff" }), object(4, 2, 0, 'type="Bee::Bee"')],
    { darkness: 0.5 },
  ),
  ...LAMP,
  ...BEE,
  "maps/room.map.yaml": ASCII,
  "maps/events.js": "export default (event, world) => world[event.name];",
};

const { "objects/Bee.js": _, ...MAPS } = KINDS_OF_WORLD.classes;

export const WREN_GAME = { ...MAPS, "objects/Bee.wren": "class Bee is Entity {\nupdate(level) { x = x + 1 }\n}" };
