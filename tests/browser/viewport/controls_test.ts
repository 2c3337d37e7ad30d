import assert from "node:assert/strict";
import { useBrowser } from "../../support/browser.ts";
import { button, expectAccessible, expectLine, next, PHONE, startGame, STILL, story } from "../player/support.ts";
import { boxOf, endScript, LIFE_SIZE, SCREENS, styleOf } from "./support.ts";

const browser = useBrowser();

Deno.test("buttons have their states, sizes, anchors, names, tags and ways to start a label", async () => {
  await using game = await browser.open({
    ...SCREENS,
    "scripts/main.narrat": [
      'main:\n  set_button grey greyed\n  set_button gone hidden\n  "One."\n  disable_interaction doors',
      'peek:\n  "Peeked."\nleave:\n  "Left."',
    ].join("\n"),
    "config/screens.yaml": `screens:
      default:
        background: a.svg
        buttons:
          - {id: spyHole, background: b.svg, action: peek, actionType: run, scriptClickable: true, cssClass: round,
             position: {left: 100, top: 100}, anchor: {x: 0.5, y: 1}}
          - {id: wide, name: Way out, background: b.svg, action: leave, position: {left: 0, top: 200, width: 120}}
          - {id: lost_art, background: lost.png, action: leave, position: {left: 0, top: 300}}
          - {id: door, text: Door, tag: doors, action: leave, position: {left: 0, top: 400}}
          - {id: grey, text: Grey, action: leave, position: {left: 0, top: 500}}
          - {id: gone, text: Gone}
          - {id: off, text: Off, enabled: false}`,
  }, { ...STILL, ...LIFE_SIZE });
  const { page } = game;
  const ids = (selector: string): Promise<string[]> =>
    page.locator(selector).evaluateAll((all) => all.map(({ id }) => id.replace("viewport-button-", "")));
  await startGame(page, "One.");
  assert.deepEqual(await ids(".viewport-button"), ["spyHole", "wide", "lost_art", "door", "grey"]);
  assert.deepEqual(await ids(".viewport-button.interactable"), ["spyHole"]);
  await button(page, "Spy hole").click();
  await expectLine(page, "Peeked.");
  await next(page, "One.");
  assert.deepEqual(await boxOf(page, "#viewport-button-spyHole.round"), [80, 80, 40, 20]);
  assert.deepEqual(await boxOf(page, "#viewport-button-wide"), [0, 200, 120, 60]);
  await endScript(page);
  assert.deepEqual(await ids(".viewport-button.greyed:disabled"), ["door", "grey"]);
  assert.equal(await page.locator("#viewport-button-lost_art").textContent(), "Lost art");
  await expectAccessible(page);
  await button(page, "Way out").press("Enter");
  await expectLine(page, "Left.");
});

Deno.test("objects form a scene graph, and a script can read the size that a sprite has from its image", async () => {
  const fields = (name: string, values: Record<string, unknown>): string[] =>
    Object.entries(values).map(([field, value]) => `set ${name}.${field} ${value}`);
  const script = [
    "set_screen @empty 1",
    "var box (create_object 200 100)",
    ...fields("box", {
      width: 100,
      height: 60,
      "anchor.x": 0.5,
      "anchor.y": 1,
      opacity: 0.5,
      layer: 1,
      cssClass: "box",
    }),
    "var icon (create_sprite b.svg 10 20 $box)",
    ...fields("icon", { scale: 2, cssClass: "icon" }),
    "var sign (create_object 300 300)",
    ...fields("sign", { text: '"<i>A long sign</i>"', cssClass: "sign" }),
    ...['"Made."', '"%{$icon.width} by %{$icon.height}."', "delete_sprite $box", '"Gone."'],
  ];
  await using game = await browser.open(story(script, SCREENS), { ...STILL, ...LIFE_SIZE });
  const { page } = game;
  await startGame(page, "Made.");
  await page.locator(".icon:not(.point)").waitFor();
  assert.deepEqual(await boxOf(page, '[id="viewport-layer-@empty"] > .box'), [150, 40, 100, 60]);
  assert.deepEqual(await boxOf(page, ".box > .icon"), [160, 60, 80, 40]);
  assert.equal(await styleOf(page, ".box", "opacity"), "0.5");
  const [left, , width, height] = await boxOf(page, ".sign i");
  assert.ok(Math.abs(left + width / 2 - 300) < 2 && height < 45, "The sign is one line, centred on its place.");
  await next(page, "40 by 20.");
  await next(page, "Gone.");
  assert.equal(await page.locator(".viewport-object").count(), 1);
});

const HANDLERS = {
  ...SCREENS,
  "scripts/main.narrat": `main:
  set data.hovers 0
  var key (create_sprite b.svg 100 100)
  set key.onClick.label take
  set key.onClick.args (new Array "gold" 2)
  set key.onHover "notice key"
  set key.clickMethod run
  var note (create_sprite b.svg 100 300)
  set note.name Note
  set note.onHover "notice note"
  "Look."
take what count:
  "Took %{$count} %{$what} after %{$data.hovers}."
notice what:
  add data.hovers 1
  "A %{$what}."`,
};

Deno.test("a visit of the mouse is one hover, and a click passes its arguments", async () => {
  await using game = await browser.open(HANDLERS, { ...STILL, ...LIFE_SIZE });
  const { page } = game;
  await startGame(page, "Look.");
  await endScript(page);
  for (const _visit of [1, 2]) {
    await page.mouse.move(20, 200);
    await page.mouse.move(110, 110);
    await page.locator(".dialog-frame:not(.idle)").getByText("A key.").last().waitFor();
    await endScript(page);
    await page.mouse.move(115, 112);
  }
  await page.mouse.click(115, 112);
  await expectLine(page, "Took 2 gold after 2.");
});

Deno.test("the keyboard hovers with the focus, which the object keeps while its script runs", async () => {
  await using game = await browser.open(HANDLERS, STILL);
  const { page } = game;
  await startGame(page, "Look.");
  await endScript(page);
  await expectAccessible(page);
  await button(page, "Note").focus();
  await page.keyboard.press("Shift+Tab");
  await expectLine(page, "A key.");
  await endScript(page);
  await page.keyboard.press("Enter");
  await expectLine(page, "Took 2 gold after 1.");
});

Deno.test("on a phone a tap clicks, or hovers if there is no click, and a tiny sprite can still be hit", async () => {
  await using game = await browser.open(HANDLERS, { ...STILL, ...PHONE });
  const { page } = game;
  await startGame(page, "Look.");
  await endScript(page);
  await button(page, "Take gold 2").tap();
  await expectLine(page, "Took 2 gold after 0.");
  await endScript(page);
  const { x, y, width, height } = (await button(page, "Note").boundingBox())!;
  assert.ok(height < 10);
  await page.touchscreen.tap(x + width / 2, y + height / 2 + 10);
  await expectLine(page, "A note.");
});
