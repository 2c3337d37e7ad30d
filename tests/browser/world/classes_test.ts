import assert from "node:assert/strict";
import { useBrowser } from "../../support/browser.ts";
import { GRASS, object, objectLayer, SHEET, tileLayer, tileset, tmx } from "../../support/maps.ts";
import { centred, eventually, start } from "./support.ts";

const browser = useBrowser();

const BALL = `import { Engine, Entity, Keyboard, Level, Renderer } from "storykiln/world";
export class Court extends Level {
  has_player = false;
}
export class Ball extends Entity {
  colour = [1, 0, 0, 1];
  update() {
    this.move(Keyboard.keys_as_axis(Keyboard.KEY_J, Keyboard.KEY_RIGHT) * 200 * Engine.delta, 0);
    if (Keyboard.key_released(Keyboard.KEY_J)) this.colour = [0, 0, 1, 1];
  }
  draw() {
    Renderer.colour_mod = this.colour;
    Renderer.draw_circle(this.x + 8, this.y + 8, 7);
  }
}`;

Deno.test("a class draws a circle that real keys move up to the walls, on a level without the figure", async () => {
  const objects = objectLayer(object(1, 3, 0, 'type="player"'), object(2, 3, 1, 'type="Ball::Ball"'));
  await using game = await browser.open({
    "scripts/main.narrat": "main:\n  enter_map court",
    "objects/Ball.ts": BALL,
    "maps/sheet.png": SHEET,
    "maps/court.tmx": tmx(
      tileLayer("....... #.....# .......") + objects,
      tileset(),
      'orientation="orthogonal" class="Ball::Court"',
    ),
  });
  const { page } = game;
  await start(page);
  const { colorAt } = centred(page, { x: 56, y: 24 });
  assert.deepEqual(...await eventually(() => colorAt(56, 24), [255, 0, 0]));
  assert.deepEqual([await colorAt(49, 17), await colorAt(56, 6)], [GRASS, GRASS]);
  await page.keyboard.down("ArrowRight");
  assert.deepEqual(...await eventually(() => colorAt(93, 24), [255, 0, 0]));
  await page.keyboard.up("ArrowRight");
  await page.keyboard.down("j");
  assert.deepEqual(...await eventually(() => colorAt(19, 24), [255, 0, 0]));
  await page.keyboard.up("j");
  assert.deepEqual(...await eventually(() => colorAt(24, 24), [0, 0, 255]));
  assert.deepEqual(await colorAt(56, 24), GRASS);
});
