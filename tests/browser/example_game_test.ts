import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import type { SiteFiles } from "../../src/host/site.ts";
import { EXAMPLE } from "../example/support.ts";
import { choice, type OpenGame, useBrowser } from "../support/browser.ts";
import { buildGame } from "../support/site.ts";
import { listen } from "./audio_support.ts";
import { finger, keyboard } from "./example/hands.ts";
import { askTansy, goToFlick, leavePottery, meetOdo, solveCellar } from "./example/route.ts";
import { keepLines, Visitor } from "./example/visitor.ts";
import { button, PHONE, STILL } from "./player/support.ts";

const browser = useBrowser();
const prepare = (page: Page) => Promise.all([listen(page), keepLines(page)]);

Deno.test("the example is played to one ending by keyboard alone, and to the other by touch on a phone", async () => {
  const site = await buildGame(EXAMPLE, "strict");
  // Side by side, since most of the time goes into walking. In Firefox, two windows disturb each other's input.
  const byKeyboard = toTheJettyByKeyboard(site);
  if (choice.isFirefox) await byKeyboard;
  const results = await Promise.allSettled([byKeyboard, toTheLighthouseByTouch(site)]);
  for (const result of results) if (result.status === "rejected") throw result.reason;
});

/** The page has asked for these tracks, and something sounds. */
async function expectTracks({ page, requests }: OpenGame, ...tracks: string[]): Promise<void> {
  for (const track of tracks) {
    await page.waitForFunction(
      (track) => performance.getEntriesByType("resource").some(({ name }) => name.includes(`/audio/${track}`)),
      track,
    );
  }
  await page.waitForFunction("peak() > 0.02");
  assert.deepEqual(requests.filter(({ status }) => status >= 400), []);
}

async function reload(visitor: Visitor, name: string): Promise<void> {
  const before = await visitor.look();
  await visitor.page.reload();
  await visitor.hands.use(button(visitor.page, name));
  await visitor.page.locator("canvas[data-x]").waitFor({ state: "attached" });
  assert.deepEqual(await visitor.look(), before);
}

/** From the home page, and on to the credits. */
async function toTheJettyByKeyboard(site: SiteFiles): Promise<void> {
  await using game = await browser.open(site, { ...STILL, viewport: { width: 640, height: 400 }, prepare });
  const { page } = game;
  const hands = keyboard(page);
  const visitor = new Visitor(page, hands);

  await button(page, "Mute").waitFor();
  await page.keyboard.press("Space");
  await expectTracks(game, "welcome");
  assert.doesNotMatch(game.requests.map(({ path }) => path).join(), /audio\/(hearth|credits)/);
  await hands.use(page.getByRole("link", { name: "Play The Runaway Ember" }));
  await page.waitForURL(/play\/$/);
  await page.keyboard.press("x");
  await expectTracks(game, "hearth");
  await hands.use(button(page, "New game"));

  assert.match(await leavePottery(visitor, { cup: "Cup", door: "Door" }), /The kiln is cold.*Your very first pot/s);
  await expectTracks(game, "village");
  assert.match(await meetOdo(visitor), /Left a scorch on my sandwich/);
  await goToFlick(visitor);
  await visitor.read();
  await reload(visitor, "Continue");
  await expectTracks(game, "wood");
  assert.match(await visitor.answer(1), /I miss Bramble/);
  // The skill check, which may go either way.
  assert.match(await askTansy(visitor, 1), /I declare it Tuesday|HONK/);
  assert.match(await solveCellar(visitor), /Three pumpkins lie in three beds/);
  await goToFlick(visitor);
  assert.match(await visitor.answer(1), /I promised it the best seat on the jetty.*The End: The Best Seat/s);

  await hands.use(page.getByRole("link", { name: "Credits" }));
  await page.waitForURL(/credits\/$/);
  await button(page, "Mute").waitFor();
  await page.keyboard.press("Space");
  await expectTracks(game, "credits", "pond");
}

/** In French. */
async function toTheLighthouseByTouch(site: SiteFiles): Promise<void> {
  await using game = await browser.open(site, { ...STILL, ...PHONE, locale: "fr", prepare, path: "play/" });
  const { page } = game;
  const hands = await finger(page);
  const visitor = new Visitor(page, hands);

  await hands.use(button(page, "Nouvelle partie"));
  await expectTracks(game, "hearth");
  assert.match(await leavePottery(visitor, { cup: "Tasse", door: "Porte" }), /Le four est froid/);
  await meetOdo(visitor);
  await goToFlick(visitor);
  await visitor.answer(2);
  assert.match(await askTansy(visitor, 2), /Ce feu a séché mes oisons/);
  assert.match(await solveCellar(visitor), /Trois citrouilles dorment/);

  await visitor.walk("village", [12, 16], [17.5, 16.75]);
  await reload(visitor, "Continuer");
  await expectTracks(game, "village");
  assert.match(await visitor.read(), /CHERCHONS FEU/);
  await visitor.walk("village", [17, 10]);
  await goToFlick(visitor);
  assert.match(await visitor.answer(1), /Je veux être phare.*La cent unième lanterne/s);
  await button(page, "Nouvelle partie").waitFor();
}
