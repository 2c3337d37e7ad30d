import type { Game } from "./game.ts";
import type { Worded } from "./language/wording.ts";
import type { GameState, LogEntry } from "./state.ts";

export function nextSerial({ log, logStart }: GameState): number {
  return Math.max(logStart, (log.at(-1)?.serial ?? -1) + 1);
}

/** Adds an entry to the dialogue. The speaker is the game's character unless the entry names one. */
export function addToLog(game: Game, entry: Omit<LogEntry, "serial" | "who"> & { who?: string }): void {
  const { log } = game.state;
  const serial = nextSerial(game.state);
  const added = { ...entry, who: entry.who ?? game.config.characters.config.gameCharacter, serial };
  log.push(added);
  log.splice(0, log.length - Math.max(1, game.config.common.dialogPanel.historyLength));
  game.host.effect({ type: "line", entry: added });
}

export function notify(game: Game, text: string, description?: string, icon?: string): void {
  showNotice(game, game.line(text), description && game.line(description).text, icon);
}

export function showNotice(game: Game, worded: Worded, description?: string, icon?: string): void {
  if (game.state.notificationsOff) return;
  game.host.effect({ type: "notify", text: worded.text, description, icon });
  if (game.config.common.notifications.alsoPrintInDialogue) addToLog(game, { kind: "notice", ...worded });
}

/** Raises an event of `audioTriggers`. */
export function trigger(game: Game, name: string): void {
  game.host.effect({ type: "trigger", name });
}
