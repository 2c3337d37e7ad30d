import assert from "node:assert/strict";
import { translated } from "../build/translate/support.ts";
import { useBrowser } from "../support/browser.ts";
import { HELLO } from "../support/site.ts";
import { button, expectLine, STILL } from "./player/support.ts";

const browser = useBrowser();

const menus = (newGame, next) =>
  `narrat: { main_menu: { start_new_game: ${newGame} }, dialog_box: { continue: ${next} } }\n`;

const FRENCH_GAME = {
  "src/scripts/main.narrat": 'main:\n  "Le soir tombe."\n  start_quest pain\n  "Fin."\n',
  "src/config/quests.yaml": "quests: { pain: { title: Le pain, description: Vite, objectives: {} } }",
  "src/config/localization.yaml": "defaultLanguage: fr\nlanguages: { en: { name: English }, fr: { name: Français } }",
  "src/strings/strings_fr.yaml": menus("Jouer", "Suite") +
    "narrat.notifications.started_quest: 'À faire : %{title}'\n" + "narrat.inputs.toggle_auto_play: Autoplay",
  "src/strings/strings_en.yaml": menus("Start a new game", "Onward"),
};

Deno.test("a narrat game's default language and its own words decide the menus, from the first paint", async () => {
  await using game = await browser.open(FRENCH_GAME, { ...STILL, locale: "en-US" });
  const { page } = game;
  assert.match(String(game.files.get("index.html")), /Jouer/);
  await button(page, "Jouer").click();
  await expectLine(page, "Le soir tombe.");
  assert.equal(await page.locator("html").getAttribute("lang"), "fr");
  await button(page, "Autoplay").waitFor();
  await button(page, "Suite").click();
  await page.getByText("À faire : Le pain").first().waitFor();
});

Deno.test("the browser's language wins if the story exists in it, and narrat's stock English renames nothing", async () => {
  await using game = await browser.open({
    ...FRENCH_GAME,
    "src/scripts/main.narrat": 'main:\n  "story.dusk"\n  "Fin."\n',
    "src/strings/strings_fr.yaml": menus("Jouer", "Suite") + "story: { dusk: Le soir tombe. }",
    "src/strings/strings_en.yaml": menus("Start a new game", "Onward") + "story: { dusk: Dusk. }",
  }, { ...STILL, locale: "en-US" });
  await button(game.page, "New game").click();
  await expectLine(game.page, "Dusk.");
  await button(game.page, "Onward").waitFor();
});

Deno.test("a PO file with only the interface is offered in the settings, and not chosen for the player", async () => {
  const po = await translated(HELLO, ({ context, source }) => context.startsWith("interface:") ? `fr ${source}` : "");
  await using game = await browser.open({ ...HELLO, "locales/fr.po": po }, { ...STILL, locale: "fr-FR" });
  await button(game.page, "Settings").click();
  await game.page.getByLabel("Language", { exact: true }).selectOption("fr");
  await button(game.page, "fr Close").waitFor();
});

Deno.test("a page of the site stands in for a plugin's title button", async () => {
  await using game = await browser.open({ ...FRENCH_GAME, "credits.md": "# Credits\n\nBy us." }, STILL);
  await game.page.getByRole("link", { name: "Credits" }).click();
  await game.page.getByText("By us.").waitFor();
});
