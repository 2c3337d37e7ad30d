import type { Game } from "./game.ts";
import type { LogEntry } from "./state.ts";

/** Adds an entry to the dialogue. The speaker is the game's character unless the entry names one. */
export function addToLog(game: Game, entry: Omit<LogEntry, "serial" | "who"> & { who?: string }): void {
  const { log, logStart } = game.state;
  const serial = Math.max(logStart, (log.at(-1)?.serial ?? -1) + 1);
  const added = { ...entry, who: entry.who ?? game.config.characters.config.gameCharacter, serial };
  log.push(added);
  log.splice(0, log.length - Math.max(1, game.config.common.dialogPanel.historyLength));
  game.host.effect({ type: "line", entry: added });
}

/** Repeats an answer as the player's line. */
export function echo(game: Game, text: string): void {
  if (text && game.config.common.dialogPanel.showChoiceOutcomes) {
    addToLog(game, { kind: "echo", who: game.config.characters.config.playerCharacter, text });
  }
}

export function notify(game: Game, text: string, description?: string, icon?: string): void {
  if (game.state.notificationsOff) return;
  text = game.text(text);
  game.host.effect({ type: "notify", text, description: description && game.text(description), icon });
  if (game.config.common.notifications.alsoPrintInDialogue) addToLog(game, { kind: "notice", text });
}

/** Raises an event of `audioTriggers`. */
export function trigger(game: Game, name: string): void {
  game.host.effect({ type: "trigger", name });
}
