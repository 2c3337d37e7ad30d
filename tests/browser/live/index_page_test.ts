import assert from "node:assert/strict";
import { useBrowser } from "../../support/browser.ts";
import { eventually, newestLine, serveGame } from "./support.ts";

const browser = useBrowser();

const index = (title, bodyClass, spacing) =>
  `<title>${title}</title><style>.day .dialog { word-spacing: 3px } .night .dialog { word-spacing: ${spacing}px }
  body#page { column-gap: 1px }</style><script>window.hasRun = true</script>
  <body id="page" class="${bodyClass}" style="column-gap: 7px">`;

Deno.test("an edit of a narrat game's index.html restyles the running game, which keeps its line", async () => {
  await using game = await serveGame(await browser.launch(), {
    "src/scripts/main.narrat": 'main:\n  "One."\n  "Two."\n',
    "index.html": index("Tide", "day", 5),
  });
  const { page } = game;
  const styleOf = (selector, name) =>
    page.locator(selector).evaluate((node, name) => getComputedStyle(node)[name], name);
  const spacingIs = (value) => eventually(async () => await styleOf(".dialog", "wordSpacing") === value, value);
  await page.getByRole("button", { name: "New game" }).click();
  await newestLine(page, "One.");
  await spacingIs("3px");
  assert.equal(await styleOf("body", "columnGap"), "7px");
  assert.equal(await page.evaluate("window.hasRun"), undefined);

  game.write({ "index.html": index("Tide", "night", 5) });
  await spacingIs("5px");
  game.write({ "index.html": index("Ebb", "night", 9) });
  await spacingIs("9px");
  assert.equal(await page.title(), "Ebb");
  await newestLine(page, "One.");
});
