import assert from "node:assert/strict";
import { renameSync } from "node:fs";
import { join } from "node:path";
import { useBrowser } from "../../support/browser.ts";
import { newestLine, serveGame, storage } from "./support.ts";

const browser = useBrowser();

const SCRIPT = "scripts/main.narrat";
const STORY = `main:
  set data.gold 1
  "First."
  add data.gold 4
  talk ann idle "Second, with %{$data.gold}."
  choice:
    "Which way?"
    "Left":
      jump cave
cave:
  "A cave, with %{$data.gold}."
  "The end."
reloaded:
  add data.gold 100
`;
const CONFIG = {
  "config/common.yaml": "gameTitle: Old\nsaves: { runOnReload: reloaded }\n",
  "config/characters.yaml": "characters: { ann: { name: Ann } }\n",
};

Deno.test("edits reach the open story in place, and a mistake shows over the last good build", async () => {
  await using game = await serveGame(await browser.launch(), { [SCRIPT]: STORY, ...CONFIG });
  const { page, write } = game;
  let story = STORY;
  const edit = (old: string, fresh: string) => write({ [SCRIPT]: story = story.replace(old, fresh) });
  const titleTab = await page.context().newPage();
  await titleTab.goto(game.url);
  await page.bringToFront();
  await page.getByRole("button", { name: "New game" }).click();
  await newestLine(page, "First.");
  await page.keyboard.press("Space");
  await newestLine(page, "Second, with 5.");

  edit("Second,", "Reworded,");
  await newestLine(page, "Reworded, with 5.");
  assert.equal(await page.locator(".dialog-box").count(), 2);
  assert.doesNotMatch(JSON.stringify(await storage(page)), /Reworded/);

  write({
    "config/characters.yaml": "characters: { ann: { name: Annabel } }\n",
    "config/common.yaml": CONFIG["config/common.yaml"].replace("Old", "New"),
    "css/theme.css": ".dialog-text { color: rgb(1, 2, 3) }",
  });
  await newestLine(page, "Annabel");
  await page.waitForFunction(() => getComputedStyle(document.querySelector(".dialog-text")!).color === "rgb(1, 2, 3)");
  assert.equal(await page.title(), "New");
  await titleTab.getByRole("heading", { name: "New" }).waitFor();

  edit("jump cave", 'jump cove "<img src=x>"');
  const overlay = page.getByRole("region", { name: "Mistakes" });
  await overlay.waitFor();
  assert.match(await overlay.innerText(), /scripts\/main\.narrat:9:12 error: Unknown label "cove"/);
  assert.equal(await overlay.locator("pre").first().textContent(), '      jump cove "<img src=x>"');
  await page.keyboard.press("Space");
  await page.getByRole("button", { name: "Left" }).waitFor();
  await page.keyboard.press("Escape");
  await overlay.waitFor({ state: "hidden" });
  edit("cove", "cuve");
  await overlay.getByText('"cuve"').waitFor();

  // As an editor saves, with a command and JavaScript that the game has not used so far.
  story = story.replace(
    /jump cuve.*/,
    'jump cave\n    "Right %{$data.gold}" if (== (max 1 (run_js "1 + 1")) 2):\n      jump cave',
  );
  write({ "scripts/.draft": story });
  renameSync(join(game.folder, "scripts/.draft"), join(game.folder, SCRIPT));
  await page.getByRole("button", { name: "Right 5" }).click();
  assert.equal(await overlay.isVisible(), false);
  await newestLine(page, "A cave, with 5.");

  await game.restart(async () => {
    await page.getByRole("button", { name: "Dev (no server)" }).waitFor();
    write({ "scripts/new/folder/cave.narrat": 'cave:\n  "A deep cave, with %{$data.gold}."\n  "The end."\n' });
  });
  await newestLine(page, "A deep cave, with 5.");

  write({
    "scripts/new/folder/cave.narrat": 'other:\n  "Other."\n',
    [SCRIPT]: 'main:\n  "Anew, with %{$data.gold}."\nreloaded:\n  "No."\n',
  });
  await newestLine(page, "Anew, with 5.");

  const failing = 'main:\n  "Anew, with %{$data.gold}."\n  jump "%{$data.gold}"\n  "Past it."\nreloaded:\n  "No."\n';
  write({ [SCRIPT]: failing.replace("Anew", "Again") });
  await newestLine(page, "Again, with 5.");
  await page.keyboard.press("Space");
  await page.locator("dialog[open]", { hasText: 'Unknown label "5"' }).waitFor();
  write({ [SCRIPT]: failing.replace("Anew", "Again").replace("jump", "log") });
  await newestLine(page, "Past it.");
  assert.equal(await page.locator("dialog[open]").count(), 0);
  assert.equal(game.reloads(), 0);
});

Deno.test("a game without saves starts after a failed first build, and goes on over a reload for new code", async () => {
  const common = { "config/common.yaml": "saves: { disabled: true }\n", "config/publish.yaml": "offline: true\n" };
  await using game = await serveGame(await browser.launch(), { ...common, [SCRIPT]: 'main:\n  "Open\n' });
  const { page, write } = game;
  await page.getByText("scripts/main.narrat:2:3").first().waitFor();
  const story = 'main:\n  "One."\n  set data.name "Kim"\n  "Two."\n';
  write({ [SCRIPT]: story });
  await page.getByRole("button", { name: "New game" }).click();
  await newestLine(page, "One.");
  await page.keyboard.press("Space");
  await newestLine(page, "Two.");
  write({ [SCRIPT]: `${story.replace("Two.", "Two, %{$data.name}.")}  text_field "Who?"\n` });
  await newestLine(page, "Two, Kim.");
  assert.equal(game.reloads(), 2);
  await page.keyboard.press("Space");
  await page.getByRole("textbox").waitFor();
  assert.equal(await page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length), 0);
  assert.deepEqual(Object.keys(await storage(page)).filter((key) => /auto|slot/.test(key)), []);
});

Deno.test("an edited _config.ts is read again, and the text around a game changes under it", async () => {
  const module = (path: string) => JSON.stringify(new URL(`../../../${path}`, import.meta.url).href);
  const config = (folder: string) =>
    `import host from ${module("src/host/mod.ts")};\nimport storykiln from ${module("plugins/mod.ts")};\n` +
    `export default host({ src: "${folder}" }).use(storykiln());\n`;
  const site = (folder: string, text: string) => ({
    [`${folder}/index.md`]: `---\ngame: true\n---\n${text}\n`,
    [`${folder}/${SCRIPT}`]: `main:\n  "In ${folder}."\n`,
  });
  await using game = await serveGame(await browser.launch(), {
    "_config.ts": config("one"),
    ...site("one", "A preface."),
    ...site("two", "A preface."),
  });
  const { page, write } = game;
  await page.getByRole("button", { name: "New game" }).click();
  await newestLine(page, "In one.");
  write({ "_config.ts": `${config("one")}throw new Error("Broken");\n` });
  await page.getByRole("alert").getByText(/_config\.ts:4:\d+/).waitFor();
  write({ "_config.ts": config("two") });
  await newestLine(page, "In two.");
  write(site("two", "A foreword."));
  await page.getByText("A foreword.").waitFor();
  await newestLine(page, "In two.");
  assert.equal(game.reloads(), 0);
});

Deno.test("a translation and a second game update in place, and mistakes can be dismissed over a dialog", async () => {
  const po = (text: string) =>
    `msgid ""\nmsgstr "Language: fr\\n"\n\nmsgctxt "main d71n1"\nmsgid "First."\nmsgstr "${text}"\n`;
  const cave = (text: string) => ({ "games/cave/scripts/main.narrat": `main:\n  "Drip."\n  "${text}"\n` });
  const files = { [SCRIPT]: 'main:\n  "First."\n', "locales/fr.po": po("Un."), ...cave("Dark.") };
  await using game = await serveGame(await browser.launch(), {
    ...files,
    "cave.md": "---\ngame: games/cave\n---\n",
  }, { locale: "fr" });
  const { page, write } = game;
  await page.locator(".start-button:enabled").click();
  await newestLine(page, "Un.");
  write({ "locales/fr.po": po("Premier.") });
  await newestLine(page, "Premier.");

  await page.getByRole("button", { name: "Settings" }).click();
  const settings = page.getByRole("dialog", { name: "Settings" });
  await settings.waitFor();
  write({ "locales/fr.po": `${po("Premier.")}oops\n` });
  const overlay = page.getByRole("region", { name: "Mistakes" });
  await overlay.getByText("locales/fr.po:7").waitFor();
  await overlay.getByRole("button", { name: "Dismiss" }).click();
  await overlay.waitFor({ state: "hidden" });
  await settings.getByRole("button", { name: "Close" }).click();
  await page.getByRole("button", { name: "Dev" }).click();
  await page.getByRole("region", { name: "Development panel" }).waitFor();
  write(files);
  await newestLine(page, "Un.");
  assert.equal(game.reloads(), 0);

  await page.goto(new URL("cave/", game.url).href);
  await page.locator(".start-button:enabled").click();
  await newestLine(page, "Drip.");
  await page.keyboard.press("Space");
  await newestLine(page, "Dark.");
  write(cave("Bright."));
  await newestLine(page, "Bright.");
  assert.equal(game.reloads(), 1);
});

Deno.test("a hint is listed after the warnings without covering the game, and a live edit silences both", async () => {
  const script = (code: string) => `main:\n  "First."\n  // storykiln-ignore ${code}\n  "%{$gold}"\n`;
  await using game = await serveGame(await browser.launch(), { [SCRIPT]: script("unset-varible") });
  const { page } = game;
  await page.getByRole("button", { name: "New game" }).click();
  await newestLine(page, "First.");
  await page.getByRole("button", { name: "Dev (2)" }).click();
  await page.getByText("Errors, warnings and hints: 2").click();
  const listed = page.getByRole("region", { name: "Development panel" }).locator("article");
  await listed.last().waitFor();
  assert.match((await listed.allInnerTexts()).join(), /4:\d+ warning: [^]*3:23 hint: No finding has the code/);
  assert.equal(await page.getByRole("region", { name: "Mistakes" }).isVisible(), false);

  game.write({ [SCRIPT]: script("unset-variable") });
  await page.getByRole("button", { name: "Dev", exact: true }).waitFor();
  await newestLine(page, "First.");
  assert.equal(game.reloads(), 0);
});
