import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { useBrowser } from "../support/browser.ts";
import { next, startGame, STILL } from "./player/support.ts";

const browser = useBrowser();
const SCENES = 2000;

/** 25 lines, whose text compresses worse than prose. The first one is shown, and the others only take room. */
function scene(index: number): string {
  const filler = (line: number) => `  "${createHash("sha1").update(`${index} ${line}`).digest("hex")} and so on."`;
  const unread = Array.from({ length: 21 }, (_, line) => `  ${filler(line)}`);
  return [`scene_${index}:`, `  "Scene ${index}."`, "  if $data.long:", ...unread, `  jump scene_${index + 1}\n`].join(
    "\n",
  );
}

Deno.test("a story of 50,000 lines starts with one piece, and each further one is fetched before it is needed", async () => {
  const scenes = Array.from({ length: SCENES }, (_, index) => scene(index)).join("");
  const script = `main:\n  set data.long false\n  jump scene_0\n${scenes}scene_${SCENES}:\n  "End."\n`;
  await using game = await browser.open({ "scripts/main.narrat": script }, STILL);
  await startGame(game.page, "Scene 0.");
  const pieces = () => game.requests.filter(({ path }) => path.startsWith("story/")).map(({ path }) => path);
  assert.equal(pieces().length, 1);
  const text = (path: string) => Buffer.from(game.files.get(path)!).toString();
  const firstPiece = pieces().find((path) => text(path).includes("Scene 0."))!;
  const last = Math.max(...[...text(firstPiece).matchAll(/Scene (\d+)\./g)].map((match) => Number(match[1])));
  for (let index = 1; index < last; index++) await next(game.page, `Scene ${index}.`);
  const prefetch = game.page.waitForResponse(/story\//);
  await next(game.page, `Scene ${last}.`);
  await (await prefetch).finished();
  await game.page.context().setOffline(true);
  await next(game.page, `Scene ${last + 1}.`);
  assert.equal(pieces().length, 2);
});
