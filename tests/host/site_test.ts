import assert from "node:assert/strict";
import storykiln from "../../plugins/mod.ts";
import host from "../../src/host/mod.ts";
import { tempFolder } from "../support/files.ts";
import { HELLO, textOf } from "../support/site.ts";

Deno.test("a processor of the author's can change a page through its document", async () => {
  using game = tempFolder({ ...HELLO, "about.md": "# About" });
  const site = host({ src: game.path }).use(storykiln()).process([".html"], (pages) => {
    for (const { document } of pages) document.documentElement.setAttribute("data-seen", "yes");
  });
  assert.match(textOf((await site.render())!, "about/index.html"), /^<!DOCTYPE html>\s*<html[^>]* data-seen="yes"/i);
});

Deno.test("a game can be one folder of a larger site, in which pages can be ignored", async () => {
  using folder = tempFolder({
    "game/scripts/main.narrat": HELLO["scripts/main.narrat"],
    "game/index.md": "---\ngame: true\n---\n",
    "scripts/about.md": "About our scripts.",
    "private.md": "Secret.",
  });
  const site = host({ src: folder.path }).ignore("private.md").use(storykiln({ config: { folder: "game" } }));
  const pages = [...(await site.render())!.keys()].filter((path) => path.endsWith(".html"));
  assert.deepEqual(pages.sort(), ["game/index.html", "scripts/about/index.html"]);
});
