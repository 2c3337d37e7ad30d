import { hydrate, render } from "preact";
import type { StoryCode } from "../engine/host.ts";
import { HOLDER_ID, type Manifest, MANIFEST_ID } from "../format/manifest.ts";
import { App } from "./app.tsx";
import { BrowserSession } from "./browser_session.ts";
import type { Feature } from "./feature.ts";
import { startInput } from "./input/mod.ts";
import { prefetchLazyChunk } from "./loading/prefetch.ts";
import { startReadingAids } from "./reading/mod.ts";

/** Takes over the first paint, and brings its buttons to life. */
export async function startPlayer(code: StoryCode, features: Feature[]): Promise<void> {
  const manifest: Manifest = JSON.parse(document.getElementById(MANIFEST_ID)!.textContent!);
  const holder = document.getElementById(HOLDER_ID)!;
  const session = new BrowserSession(manifest, code, features);
  hydrate(<App config={manifest.config} />, holder);
  for (const feature of features) feature.start?.(session);
  session.listen(({ type }) => {
    if (type === "change") render(<App config={session.game.config} session={session} />, holder);
  });
  const hold = startReadingAids(session);
  startInput(session, (isHeld) => hold.set(isHeld));
  prefetchLazyChunk(session);
  // An empty action loads the translations, and starts to fetch the story's opening.
  await session.act(() => {});
}
