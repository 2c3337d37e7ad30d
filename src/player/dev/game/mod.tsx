/** Starts the player under `serve`, in the place of the published one's `startPlayer`. */
import { type Manifest, MANIFEST_ID } from "../../../format/manifest.ts";
import type { BrowserSession } from "../../browser_session.ts";
import type { Feature } from "../../feature.ts";
import { startPlayer as start } from "../../mod.tsx";
import { findBridge } from "../bridge.ts";
import { resume, suspend } from "./resume.ts";
import { type EngineModules, linkCode } from "./stories.ts";
import { createTools } from "./tools.ts";
import { update } from "./update.ts";

export async function startPlayer(modules: EngineModules, features: Feature[]): Promise<void> {
  const bridge = findBridge();
  let session!: BrowserSession;
  // A scene keeps its pictures and its layout for as long as it is mounted.
  let looks = 0;
  for (const feature of features) {
    const { Scene } = feature;
    if (Scene) feature.Scene = (props) => <Scene key={looks} {...props} />;
  }
  try {
    const manifest: Manifest = JSON.parse(document.getElementById(MANIFEST_ID)!.textContent!);
    const finder: Feature = { start: (started) => session = started as BrowserSession };
    await start(await linkCode(manifest, modules), [...features, finder]);
    if (bridge?.suspended) await resume(session, bridge.suspended).catch(console.error);
  } catch (error) {
    bridge?.attach();
    throw error;
  }
  const { tools, show } = createTools(session);
  bridge?.attach({
    tools,
    show,
    update: (old, fresh) => update(session, [old, fresh], modules, () => looks++),
    suspend: () => suspend(session),
  });
}
