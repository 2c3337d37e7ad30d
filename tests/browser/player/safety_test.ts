import assert from "node:assert/strict";
import { checkSave } from "../../../src/engine/save/check.ts";
import { pack } from "../../../src/engine/save/encoding/pack.ts";
import { unpack } from "../../../src/engine/save/encoding/unpack.ts";
import type { GameState } from "../../../src/engine/state.ts";
import type { Save } from "../../../src/format/save.ts";
import { useBrowser } from "../../support/browser.ts";
import { everySystem, tab } from "./every_system.ts";
import { button, expectAccessible, expectLine, newestLine, next, startGame, STILL, stored, story } from "./support.ts";

const browser = useBrowser();

Deno.test("typed text is shown as typed, in an attribute too, and after a reload", async () => {
  const typed = `<b>a</b>   %{$data.x} "q" 'r' &amp;`;
  const script = ["set data.x 1", 'set data.name (text_field "Name?")', `"<i title='%{$data.name}'>%{$data.name}</i>"`];
  await using game = await browser.open(story(script), STILL);
  const { page } = game;
  const expectAsTyped = async (): Promise<void> => {
    await expectLine(page, typed);
    assert.equal(await newestLine(page).innerText(), typed);
    assert.equal(await newestLine(page).locator("i").getAttribute("title"), typed);
  };
  await startGame(page, "Name?");
  await page.keyboard.type(`${typed}\n`);
  await expectAsTyped();
  await page.reload();
  await button(page, "Continue").click();
  await expectAsTyped();
});

const HTML = `"'><img src="data:," onerror="ran=1"><script>ran=1</script><a href="javascript:ran=1">x</a>`;
const PAYLOADS = {
  "markup": HTML,
  "a javascript: URL": "javascript:ran=1",
  "a forged element": { type: "div", props: { dangerouslySetInnerHTML: { __html: HTML } }, constructor: undefined },
};

for (const [name, payload] of Object.entries(PAYLOADS)) {
  Deno.test(`a save that holds ${name} wherever something is shown runs nothing`, async () => {
    await using game = await browser.open(everySystem(), STILL);
    const { page } = game;
    await startGame(page, "Hello.");
    await next(page, "Name?");
    await page.keyboard.press("Enter");
    await button(page, "Go").click();
    await page.keyboard.press("Space");
    await button(page, "Door").click();
    await expectLine(page, "A door.");
    const [key, text] = Object.entries(await stored(page)).find(([key]) => key.endsWith(":auto-1"))!;
    const save: Save = JSON.parse(text);
    const state = unpack(save.state) as GameState;
    const fill = (target: object, fields: string): object =>
      Object.assign(target, Object.fromEntries(fields.split(" ").map((field) => [field, payload])));
    for (const entry of state.log.slice(0, -1)) fill(entry.check ?? entry, "text who pose skill difficulty");
    Object.assign(state.log[0], { oldChoices: [payload] });
    if (typeof payload !== "string") {
      // A line that is not text is refused outright, so the other fields are tried without it.
      assert.throws(() => checkSave({ ...save, state: pack(state) }), /damaged/);
      for (const entry of state.log.slice(0, -1)) Object.assign(entry, { text: HTML, oldChoices: [HTML] });
    }
    state.logStart = 0;
    fill(state.data, "name");
    fill(state.objects[0], "text name image cssClass x opacity scale");
    fill(state.items.tea, "amount");
    fill(state.skills.wit, "level xp");
    fill(state.stats.gold, "value");
    const tampered = JSON.stringify({ ...save, state: pack(state) });
    await page.evaluate(([key, text]) => localStorage.setItem(key, text), [key, tampered]);
    await page.reload();
    await button(page, "Continue").click();
    await expectLine(page, "A door.");
    const live = page.locator("#narrat :is(script, [onerror], [href^=javascript], [src^=javascript])");
    await button(page, "Menu").click();
    for (const name of ["Inventory", "Skills"]) {
      await tab(page, name).click();
      assert.deepEqual(
        await live.evaluateAll((all) => all.map((one) => one.parentElement!.parentElement!.outerHTML)),
        [],
      );
    }
    assert.equal(await page.evaluate("window.ran"), undefined);
  });
}

Deno.test("an endless script shows that it is at work, then its line, and the save is kept", async () => {
  await using game = await browser.open(
    { "scripts/main.narrat": 'main:\n  "One."\n  jump loop\nloop:\n  jump loop' },
    STILL,
  );
  const { page } = game;
  await startGame(page, "One.");
  const before = await stored(page);
  await page.keyboard.press("Space");
  await page.getByText("One moment…").waitFor();
  assert.match(
    await page.getByRole("dialog").getByRole("alert").innerText(),
    /main\.narrat:5\s+The script ran \d+ lines/,
  );
  assert.equal(await page.getByText("One moment…").count(), 0);
  assert.deepEqual(await stored(page), before);
  await expectAccessible(page);
});
