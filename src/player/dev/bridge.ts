/** Joins the script that `serve` adds to every page to the game's player, which is another bundle. */
import type { Manifest } from "../../format/manifest.ts";

export interface LiveGame {
  /** Brings the running game in line with a new build. */
  update(old: Manifest, fresh: Manifest): Promise<void>;
  /** The running game as JSON, for the page that a reload brings. */
  suspend(): Promise<string | undefined>;
  /** Its part of the panel. */
  tools: HTMLElement;
  /** Tells the tools whether they are in sight. */
  show(isOpen: boolean): void;
}

export interface Bridge {
  /** What `suspend` gave before this page was loaded. */
  suspended?: string;
  /** Called once the game is shown or, without one, has failed to start. */
  attach(game?: LiveGame): void;
}

const BRIDGE = Symbol.for("storykiln.live");
const shared = globalThis as { [BRIDGE]?: Bridge };

export function offerBridge(bridge: Bridge): void {
  shared[BRIDGE] = bridge;
}

export function findBridge(): Bridge | undefined {
  return shared[BRIDGE];
}
