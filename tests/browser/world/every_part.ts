/** A game that needs every part of the world, and what that adds to the player. */
import { gzipSync } from "node:zlib";
import type { SiteFiles } from "../../../src/host/site.ts";
import { type Files, tempFolder } from "../../support/files.ts";
import { object, objectLayer, properties, SHEET, tileLayer, tmx } from "../../support/maps.ts";
import { buildGame, HELLO } from "../../support/site.ts";

export const WORLD_BUDGET = 25_000;

export const EVERY_PART: Files = {
  "scripts/main.narrat": 'main:\n  "Hello."\n  enter_map field\nout:\n  leave_map\n',
  "maps/sheet.png": SHEET,
  "maps/room.map.yaml": "player: { sprite: 0, position: [0, 0] }\ntemplates:\n  X: { sprite: 1 }\nmap: .X\n",
  "maps/events.js": "export default () => {};",
  "maps/field.tmx": tmx(
    properties({ darkness: 0.5 }) + tileLayer("... ... ...") + objectLayer(
      object(1, 0, 0, 'type="player"'),
      object(2, 1, 0, 'type="lamp"', { light: 3, "@hidden": "data.isOff", conversation: "out" }),
      object(3, 2, 0, 'type="Bee::Bee"'),
    ),
  ),
  "objects/lamp/config.js": "export default { state: {} };",
  "objects/Bee.js": "export class Bee {}",
};

export async function siteOf(files: Files): Promise<SiteFiles> {
  using folder = tempFolder(files);
  return await buildGame(folder.path);
}

/** The gzipped bytes of a site's JavaScript and CSS, whether the first page loads them or not. */
function allCode(site: SiteFiles): number {
  return [...site].reduce((sum, [path, content]) => sum + (/\.(js|css)$/.test(path) ? gzipSync(content).length : 0), 0);
}

export async function worldBytes(): Promise<number> {
  return allCode(await siteOf(EVERY_PART)) - allCode(await siteOf(HELLO));
}
