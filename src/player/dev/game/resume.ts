/** Carries a running game from one build to the next, as a save that goes into no slot. */
import type { Game } from "../../../engine/game.ts";
import { withResources } from "../../../engine/interpreter/with_resources.ts";
import { restore } from "../../../engine/save/load.ts";
import { createSave } from "../../../engine/save/mod.ts";
import { restoreEarlierLog } from "../../../engine/save/read.ts";
import type { LogEntry } from "../../../engine/state.ts";
import type { Save } from "../../../format/save.ts";
import type { BrowserSession } from "../../browser_session.ts";
import type { Marks } from "../../saves/mod.ts";
import { isOnTitle, type Session } from "../../session.ts";
import { standsFree, stepOutOfWall } from "./new_walls.ts";

const POLL_MS = 10;

/** A script that never pauses must not hold up the edit that mends it for ever. */
const PATIENCE_MS = 30_000;

interface Suspended {
  save: Save;
  /** A save holds only its end. */
  log: LogEntry[];
  wasFree: boolean;
  home?: string;
  marks: Marks;
}

/** Waits for the running action, in the middle of which a game is not fit to save. */
export async function untilIdle(game: Game): Promise<void> {
  for (let waited = 0; game.busy; waited += POLL_MS) {
    if (waited > PATIENCE_MS) throw new Error("A command is still running. Reload the page.");
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

export async function suspend(session: Session): Promise<string | undefined> {
  const { game, saves: { home, marks } } = session;
  await untilIdle(game);
  if (isOnTitle(game)) return undefined;
  session.syncProfile();
  const suspended: Suspended = { save: createSave(game), log: game.state.log, wasFree: standsFree(game), home, marks };
  return JSON.stringify(suspended);
}

export async function resume(session: BrowserSession, text: string): Promise<void> {
  const { save, log, wasFree, home, marks }: Suspended = JSON.parse(text);
  await withResources(session.game, () => putBack(session.game, save, log));
  session.saves.adopt(home, marks);
  await carryOn(session, wasFree);
}

export function putBack(game: Game, save: Save, log: LogEntry[]): void {
  restore(game, save);
  restoreEarlierLog(game.state, log);
}

/** Runs the script to its next pause, and shows that whole: the author wants to read the edit, not watch it typed. */
export async function carryOn(session: BrowserSession, wasFree: boolean): Promise<void> {
  const { game } = session;
  session.effects = [];
  await game.act(() => {});
  if (wasFree) stepOutOfWall(game);
  const { settings } = game.profile;
  game.profile.settings = { ...settings, animateText: false };
  try {
    session.emit({ type: "change" });
  } finally {
    game.profile.settings = settings;
  }
  // An edit writes to no slot, and only a script that has come to a `save` needs more than a render.
  if (game.state.pause?.kind === "save") await session.show();
}
