import assert from "node:assert/strict";
import { choice, useBrowser } from "../../support/browser.ts";
import {
  button,
  expectAccessible,
  expectLine,
  newestLine,
  next,
  PHONE,
  PICTURE,
  startGame,
  STILL,
  story,
} from "./support.ts";

const browser = useBrowser();

Deno.test("a one-script game reaches its first line, ends, and is accessible throughout", async () => {
  await using game = await browser.open(story(['"One."']), STILL);
  const { page } = game;
  await expectAccessible(page);
  await startGame(page, "One.");
  await expectAccessible(page);
  await page.keyboard.press("Space");
  await page.getByText("The end").waitFor();
  await button(page, "Main menu").click();
  await button(page, "New game").waitFor();
});

Deno.test("the title menu is in the HTML, with its buttons disabled until they work", {
  // Firefox cannot be told over BiDi to run no scripts.
  ignore: choice.isFirefox,
}, async () => {
  const files = story(['"One."'], { "config/common.yaml": "gameTitle: Salt & <Ash>" });
  await using game = await browser.open(files, { javaScriptEnabled: false });
  assert.equal(await game.page.getByRole("heading").textContent(), "Salt & <Ash>");
  assert.deepEqual(await game.page.locator("button:disabled").allTextContents(), [
    "New game",
    "Continue",
    "Load",
    "Settings",
  ]);
});

Deno.test("a line is whole in the DOM while it is typed; one tap completes it, and the next advances", async () => {
  const files = story(['"A <b>slow</b> line."', '"Two."'], { "config/common.yaml": "dialogPanel: {textSpeed: 60000}" });
  await using game = await browser.open(files, PHONE);
  const { page } = game;
  const untyped = () => page.evaluate(() => [...CSS.highlights.get("untyped") ?? []].join(""));
  await startGame(page, "A slow line.");
  assert.equal(await untyped(), "A slow line.");
  const box = await newestLine(page).boundingBox();
  await page.getByRole("log").tap();
  await page.locator(".dialog:not(.typing)").waitFor();
  assert.equal(await untyped(), "");
  assert.deepEqual(await newestLine(page).boundingBox(), box);
  await page.getByRole("log").tap();
  await expectLine(page, "Two.");
});

Deno.test("choices follow their templates, are picked by number and by arrows, and lock once seen", async () => {
  const script = [
    "choice:",
    '  "Which?"',
    '  danger "Left":',
    '    "Went left."',
    '  "Right":',
    '    "Went right."',
    "jump main",
  ];
  await using game = await browser.open(
    story(script, {
      "config/common.yaml": "dialogPanel: {lockSeenChoices: true}",
      "config/choices.yaml":
        'choiceTextTemplate: "%{$index}) %{$choice}"\nchoicePrompts: {danger: {cssClass: risky, textTemplate: "%{$choice}!"}}',
    }),
    STILL,
  );
  const { page } = game;
  await startGame(page, "Which?");
  assert.deepEqual(await page.locator(".dialog-choice").allTextContents(), ["1) Left!", "2) Right"]);
  await page.keyboard.press("Space");
  await page.keyboard.press("1");
  await expectLine(page, "Went left.");
  await next(page, "Which?");
  assert.ok(await page.locator(".risky.seen-before").isDisabled());
  await expectAccessible(page);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expectLine(page, "Went right.");
});

Deno.test("what a player types is shown exactly as typed", async () => {
  await using game = await browser.open(
    story(['set data.name (text_field "Name?")', '"<i>Hi</i> %{$data.name}"']),
    STILL,
  );
  await startGame(game.page, "Name?");
  await game.page.keyboard.type("a s <b>1</b> %{$data.name}\n");
  await expectLine(game.page, "Hi a s <b>1</b> %{$data.name}");
});

Deno.test("an author's HTML keeps its formatting and gets hashed assets, and loses all that could run", async () => {
  const html = [
    "<b class='x' onclick='ran=1'>Bold</b><script>ran=1</script><iframe srcdoc='x'></iframe>",
    "<a href=' JavaScript:ran=1'>link</a><svg onload='ran=1'></svg><form><input name='childNodes'></form>",
    "<img src='dot.svg' onload='ran=1'><img src='gone.png' alt='!'><i style='background:url(dot.svg)'></i>",
  ].join("");
  await using game = await browser.open(story([`"${html}"`], { "public/dot.svg": PICTURE }), STILL);
  await startGame(game.page, "Boldlink!");
  const shown = (await newestLine(game.page).innerHTML()).replace(/http:[^"&]*\/a\/b\/assets\/dot\.\w+\.svg/g, "DOT");
  assert.equal(
    shown,
    '<b class="x">Bold</b><a>link</a><img alt="" src="DOT">!<i style="background: url(&quot;DOT&quot;);"></i>',
  );
  assert.deepEqual(game.requests.filter(({ status }) => status >= 400), []);
});

Deno.test("a speaker has a name, a style and a portrait, and a theme wins over the player's own rules", async () => {
  await using game = await browser.open(
    story(['talk ada idle "Hello."'], {
      "config/characters.yaml":
        "config: {imagesPath: ''}\ncharacters: {ada: {name: Ada, sprites: {idle: ada.svg}, style: {textCss: {fontWeight: 900}}}}",
      "public/ada.svg": PICTURE,
      "css/main.css": "#narrat { --text-color: rgb(1, 2, 3) } .dialog { border-radius: 1px }",
    }),
    STILL,
  );
  const { page } = game;
  await startGame(page, "Hello.");
  assert.equal(await page.locator(".dialog-title").textContent(), "Ada");
  assert.match((await page.locator(".dialog-picture img").getAttribute("src"))!, /assets\/ada\.\w+\.svg$/);
  const styles = await newestLine(page).evaluate((text) => {
    const { fontWeight, color } = getComputedStyle(text);
    return [fontWeight, color, getComputedStyle(text.closest(".dialog")!).borderRadius];
  });
  assert.deepEqual(styles, ["900", "rgb(1, 2, 3)", "1px"]);
});

Deno.test("timers, chapter cards, automatic lines, history, skip and auto move the story as they should", async () => {
  const script = [
    'narrate "By itself." 20 true',
    "wait 20",
    "clear_dialog",
    '"Cleared."',
    "wait 600000",
    '"Skipped."',
    "choice:",
    '  "Stop here."',
    '  "Go":',
    '    "A"',
    'change_scene chapter-title title "Part two" duration 600000',
  ];
  await using game = await browser.open(story(script), STILL);
  const { page } = game;
  await startGame(page, "Cleared.");
  assert.equal(await page.locator(".dialog-text").count(), 1);
  await button(page, "History").click();
  await page.getByText("By itself.").waitFor();
  await page.keyboard.press("s");
  await expectLine(page, "Stop here.");
  await page.locator(".skip[aria-pressed=false]").waitFor();
  await button(page, "Auto").click();
  await button(page, "Go").click();
  assert.equal(await page.locator(".chapter-title").textContent(), "Part two");
});
