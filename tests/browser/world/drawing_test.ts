import assert from "node:assert/strict";
import { useBrowser } from "../../support/browser.ts";
import {
  GOLD,
  GRASS,
  object,
  objectLayer,
  properties,
  SHEET,
  STONE,
  tileLayer,
  tileset,
  tmx,
  WATER,
} from "../../support/maps.ts";
import {
  canvasPixels,
  centred,
  dismiss,
  eventually,
  fallsAsleep,
  frames,
  line,
  mapOf,
  placeOf,
  start,
} from "./support.ts";

const browser = useBrowser();

const gameOf = (map: string, labels = "") => ({
  "scripts/main.narrat": `main:\n  enter_map field\nchat:\n  "Hello."\n${labels}`,
  "maps/sheet.png": SHEET,
  "maps/field.tmx": map,
});

/** Its middle is at 72, 40. */
const LAWN = tileLayer("......... ".repeat(5));
const MIDDLE = { x: 72, y: 40 };
const OUTLINE = [255, 243, 176];

Deno.test("what can be used is outlined and announced, until the player walks away", async () => {
  const cat = object(2, 3, 2, 'gid="3" name="cat"', { conversation: "chat" });
  await using game = await browser.open(gameOf(tmx(LAWN + objectLayer(object(1, 2, 2, 'type="player"'), cat))));
  const { page } = game;
  await start(page);
  const { colorAt } = centred(page, MIDDLE);
  assert.deepEqual([await colorAt(63, 40), await colorAt(64, 40), await colorAt(65, 40)], [GOLD, OUTLINE, GRASS]);
  assert.equal(await page.locator(".viewport [aria-live]").textContent(), "Nearby: cat");
  await page.keyboard.down("ArrowLeft");
  assert.deepEqual(...await eventually(() => colorAt(64, 40), GRASS));
  assert.equal(await page.locator(".viewport [aria-live]").textContent(), "");
});

Deno.test("an animated tile plays by itself, and stands still behind a menu", async () => {
  const animation =
    '<tile id="3"><animation><frame tileid="3" duration="150"/><frame tileid="2" duration="150"/></animation></tile>';
  const map = tmx(tileLayer("~.. ... ...") + objectLayer(object(1, 2, 2, 'type="player"')), tileset(animation));
  await using game = await browser.open(gameOf(map));
  const { page } = game;
  await start(page);
  const { colorAt } = centred(page, { x: 24, y: 24 });
  for (const color of [GOLD, WATER, GOLD]) assert.deepEqual(...await eventually(() => colorAt(8, 8), color));
  await page.getByRole("button", { name: "Settings" }).click();
  await page.getByRole("dialog").waitFor();
  await fallsAsleep(page);
});

Deno.test("the camera follows the player, and a layer with parallax 0 stays where it is", async () => {
  const row = (symbols: string) => `${symbols.padEnd(60, "_")} `;
  const map = tmx(
    tileLayer(row("~".repeat(31) + ".".repeat(29)).repeat(3)) +
      tileLayer(row("$") + row("") + row(""), 'name="sky" parallaxx="0"') +
      objectLayer(object(1, 30, 1, 'type="player"')),
  );
  await using game = await browser.open(gameOf(map));
  const { page } = game;
  await start(page);
  const { colorAt } = centred(page, { x: 0, y: 24 });
  assert.deepEqual([await colorAt(8, 4), await colorAt(-20, 4)], [GOLD, WATER]);
  await page.keyboard.down("ArrowRight");
  // Further than the picture of the layers reaches, so that it is painted again.
  assert.deepEqual(...await eventually(() => colorAt(-150, 4), GRASS));
  await page.keyboard.up("ArrowRight");
  assert.deepEqual([await colorAt(8, 4), await colorAt(150, 4)], [GOLD, GRASS]);
});

const ORIENTATIONS = {
  isometric: 'orientation="isometric"',
  staggered: 'orientation="staggered" staggeraxis="y" staggerindex="odd"',
  hexagonal: 'orientation="hexagonal" staggeraxis="x" staggerindex="even" hexsidelength="8"',
};

for (const [name, attributes] of Object.entries(ORIENTATIONS)) {
  Deno.test(`a map that is ${name} is drawn, and the player passes from behind a thing to its front`, async () => {
    const place = 'x="40" y="40" width="16" height="16"';
    const things = objectLayer(`<object id="1" type="player" gid="4" ${place}/>`, `<object id="2" gid="3" ${place}/>`);
    await using game = await browser.open(gameOf(tmx(tileLayer("....... ".repeat(9)) + things, tileset(), attributes)));
    const { page } = game;
    await start(page);
    const areas = async () => {
      const { data } = await canvasPixels(page);
      const colors = new Uint32Array(new Uint8Array(data).buffer);
      const count = ([r, g, b]: number[]) =>
        colors.filter((color) => (color & 0xffffff) === (r | g << 8 | b << 16)).length;
      return { grass: count(GRASS), thing: count(GOLD) / 16, player: count(WATER) / 16 };
    };
    const from = await placeOf(page);
    await page.keyboard.press("ArrowUp");
    assert.ok((await placeOf(page)).y < from.y);
    const behind = await areas();
    assert.ok(behind.grass > 50_000 && behind.thing === 256 && behind.player > 0, JSON.stringify(behind));
    while ((await placeOf(page)).y < from.y + 4) await page.keyboard.press("ArrowDown");
    const before = await areas();
    assert.ok(before.player === 256 && before.thing < 256, JSON.stringify(before));
  });
}

Deno.test("a map's view is shown whole, as large as fits and without seams, at any density", async () => {
  const files = {
    "scripts/main.narrat": "main:\n  enter_map room\n",
    "maps/room.map.yaml": `screenWidth: 7\nscreenHeight: 5\ncolors: ["#ff0000", "#0000ff"]
player: { sprite: 0, position: [1, 1] }\ntemplates:\n  X: { sprite: 1 }
map: |\n  XXXXXXX\n  X.XXXXX\n  XXXXXXX\n  XXXXXXX\n  XXXXXXX\n`,
  };
  let site;
  for (const deviceScaleFactor of [1.25, 1.5, 2.625]) {
    await using game: Awaited<ReturnType<typeof browser.open>> = await browser.open(site ?? files, {
      deviceScaleFactor,
      viewport: { width: 411, height: 603 },
    });
    site = game.files;
    await start(game.page);
    const { data, info } = await canvasPixels(game.page);
    const width = Math.round((await mapOf(game.page).boundingBox())!.width * deviceScaleFactor);
    assert.deepEqual([info.width, info.height], [width, Math.round(width * 5 / 7)]);
    const colors = new Set(new Uint32Array(new Uint8Array(data).buffer));
    assert.deepEqual([...colors].map((color) => color.toString(16)), ["ffff0000", "ff0000ff"]);
  }
});

Deno.test("lights part the darkness, occluders cast shadows, and a script can bring the day", async () => {
  const map = tmx(
    properties({ darkness: 1, playerLight: 0 }) + LAWN + objectLayer(
      object(1, 0, 4, 'type="player"'),
      object(2, 4, 2, 'name="lamp"', { light: 4 }),
      object(3, 5, 2, 'type="occluder"'),
      object(4, 0, 4, 'name="sun"', { conversation: "dawn", "@darkness": "!data.isDay" }),
    ),
  );
  await using game = await browser.open(gameOf(map, 'dawn:\n  set data.isDay true\n  "Dawn."\n'));
  const { page } = game;
  await start(page);
  const { colorAt } = centred(page, MIDDLE);
  const NIGHT = [4, 4, 14];
  const [near, occluder, shadow, far] = [[52, 40], [90, 40], [98, 40], [2, 2]].map(([x, y]) => () => colorAt(x, y));
  assert.deepEqual([await near(), await occluder(), await shadow(), await far()], [GRASS, GRASS, NIGHT, NIGHT]);
  const [, dusk] = await colorAt(28, 40);
  assert.ok(dusk > NIGHT[1] + 20 && dusk < GRASS[1] - 20, `${dusk}`);
  await page.keyboard.press("Space");
  await dismiss(page, "Dawn.");
  assert.deepEqual(...await eventually(far, GRASS));
});

Deno.test("an atlas that fails does not hold up the game, and is shown once it comes", async () => {
  const things = objectLayer(object(1, 1, 1, 'type="player"'), object(2, 2, 1, 'gid="3"', { conversation: "chat" }));
  await using game = await browser.open(gameOf(tmx(tileLayer("#.. ... ...") + things)));
  const { page } = game;
  await page.route("**/assets/**", (route) => route.abort());
  await start(page);
  await page.keyboard.press("Space");
  await line(page, "Hello.").waitFor();
  await page.unroute("**/assets/**");
  assert.deepEqual(...await eventually(() => centred(page, { x: 24, y: 24 }).colorAt(2, 2), STONE));
});

Deno.test("a move is shown on its way during dialogue, and a shake unless motion is reduced", async () => {
  const things = objectLayer(
    object(1, 0, 4, 'type="player"'),
    object(2, 1, 0, 'gid="3" name="cat"'),
    object(3, 0, 4, 'name="stage"', { conversation: "scene" }),
  );
  const scene = 'scene:\n  move_entity cat 8 0 60000\n  "Off."\n  shake_camera 8 600000\n  "Boom."\n';
  await using game = await browser.open(gameOf(tmx(LAWN + things), scene));
  const { page } = game;
  await start(page);
  const { colorAt } = centred(page, MIDDLE);
  await page.keyboard.press("Space");
  await line(page, "Off.").waitFor();
  assert.deepEqual(...await eventually(() => colorAt(33, 8), GOLD));
  assert.deepEqual(await colorAt(136, 8), GRASS);
  while (!await line(page, "Boom.").isVisible()) {
    await page.keyboard.press("Space");
    await frames(page, 3);
  }
  assert.deepEqual(...await eventually(() => colorAt(142, 40), [0, 0, 0]));
  await page.emulateMedia({ reducedMotion: "reduce" });
  await frames(page, 3);
  for (let look = 0; look < 10; look++) {
    assert.deepEqual([await colorAt(143, 40), await colorAt(0, 40)], [GRASS, GRASS]);
  }
});
