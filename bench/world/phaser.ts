/** The same game in the Phaser that is installed among the peers. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { SiteFiles } from "../../src/host/site.ts";
import type { Files } from "../../tests/support/files.ts";
import { peerModules } from "../support/processes.ts";
import { CIRCLING, TILE } from "./workload.ts";

const modules = peerModules("phaser");

export const hasPhaser = modules !== undefined;

/** A small canvas has the map's own pixels, and the browser enlarges it. */
export const RENDERERS = ["Canvas", "WebGL", "WebGL with GPU layers"].flatMap((
  name,
) => [name, `${name}, small canvas`]);

/** Phaser culls tiles by itself. Sprites it does not, so the scene hides those that are out of view. */
function script(renderer: string): string {
  const enlarged = renderer.includes("small") ? 4 : 1;
  return `
class Walker extends Phaser.GameObjects.Image {
  update() { ${CIRCLING} }
}
class Field extends Phaser.Scene {
  preload() {
    this.load.tilemapTiledJSON("field", "field.json");
    this.load.spritesheet("sheet", "sheet.png", { frameWidth: ${TILE}, frameHeight: ${TILE} });
  }
  create() {
    const map = this.make.tilemap({ key: "field" });
    const tiles = map.addTilesetImage("sheet");
    for (const name of ["ground", "details"]) map.createLayer(name, tiles, 0, 0, ${renderer.includes("GPU")});
    const [player, ...crowd] = map.getObjectLayer("objects").objects;
    this.player = this.add.image(player.x, player.y, "sheet", player.gid - 1).setOrigin(0, 1).setDepth(player.y);
    this.crowd = crowd.map(({ x, y, gid }) =>
      Object.assign(this.add.existing(new Walker(this, x, y, "sheet", gid - 1)).setOrigin(0, 1), { turn: x })
    );
    this.keys = this.input.keyboard.createCursorKeys();
    this.cameras.main.setZoom(${
    4 / enlarged
  }).setBounds(0, 0, map.widthInPixels, map.heightInPixels).startFollow(this.player, true);
    this.game.events.once("postrender", () => this.game.canvas.dataset.x = this.player.x);
  }
  update(time, delta) {
    this.player.x += (this.keys.right.isDown - this.keys.left.isDown) * delta * 0.08;
    const { left, right, top, bottom } = this.cameras.main.worldView;
    for (const walker of this.crowd) {
      walker.update();
      const { x, y } = walker;
      walker.visible = x > left - ${TILE} && x < right && y > top && y < bottom + ${TILE};
      if (walker.visible) walker.depth = y;
    }
  }
}
new Phaser.Game({
  type: Phaser.${renderer.startsWith("Canvas") ? "CANVAS" : "WEBGL"},
  width: innerWidth / ${enlarged}, height: innerHeight / ${enlarged}, zoom: ${enlarged},
  pixelArt: true, banner: false, audio: { noAudio: true }, scene: Field,
});`;
}

export function phaserSite(game: Files, renderer: string): SiteFiles {
  return new Map([
    [
      "index.html",
      '<!doctype html><body style="margin:0"><script src=phaser.js></script><script src=game.js></script>',
    ],
    ["phaser.js", readFileSync(join(modules!, "phaser/dist/phaser-arcade-physics.min.js"))],
    ["game.js", script(renderer)],
    ["field.json", game["maps/field.tmj"]],
    ["sheet.png", game["maps/sheet.png"]],
  ]) as SiteFiles;
}
