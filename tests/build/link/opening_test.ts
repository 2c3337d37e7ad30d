import assert from "node:assert/strict";
import { fetchOpening } from "../../../src/player/loading/opening.ts";
import { Game } from "../../../src/engine/game.ts";
import type { Session } from "../../../src/player/session.ts";
import { startGame } from "../../support/story.ts";

const { game: played } = await startGame('main:\n  bg gate.png\n  jump cellar\ncellar:\n  bg vault.png\n  "Dark."');

async function fetchedFor(manifest: object, story = played.story): Promise<string[]> {
  const images: { src?: string }[] = [];
  Reflect.set(globalThis, "Image", function (this: object) {
    images.push(this);
  });
  const session = { game: new Game(story, played.host), manifest, assetUrl: (path: string) => `/${path}` };
  await fetchOpening(session as unknown as Session, ({ pictures }) => pictures!.map(([, path]) => path));
  Reflect.deleteProperty(globalThis, "Image");
  return images.map(({ src }) => src!);
}

Deno.test("the title menu fetches the pictures of the label at which its page starts", async () => {
  assert.deepEqual(await fetchedFor({}), ["/gate.png"]);
  assert.deepEqual(await fetchedFor({ start: { label: "cellar" } }), ["/vault.png"]);
});

Deno.test("an opening that does not arrive is left for the game to report", async () => {
  assert.deepEqual(await fetchedFor({}, { ...played.story, load: () => Promise.reject(new Error("offline")) }), []);
});
