import type { VNode } from "preact";
import type { Game } from "../../engine/game.ts";
import { newGame } from "../../engine/inputs.ts";
import type { Config } from "../../format/config.ts";
import type { Save } from "../../format/save.ts";
import { loadDialog, settingsDialog } from "../dialogs/mod.ts";
import type { Session } from "../session.ts";
import { buttonText, type TextId, TEXTS } from "../texts.ts";

export function TitleMenu({ config, session }: { config: Config; session?: Session }): VNode {
  const { gameTitle, menuButtons, saves } = config.common;
  const translate = (text: string): string => session?.game.text(text) ?? text;
  const autosave = saves.disabled ? undefined : session?.saves.read("auto");
  const slot = session?.saves.read("slot-1");

  const button = (id: TextId, name: string, works: unknown, press: (session: Session) => void): VNode => (
    <button
      type="button"
      class={`nrt-button button menu-button main-menu-button override ${name}-button ${
        menuButtons?.[id]?.cssClass ?? ""
      }`}
      disabled={!works}
      onClick={() => press(session!)}
    >
      {translate(buttonText(config, id))}
    </button>
  );

  return (
    <div id="game-menu">
      <div id="game-header">
        <h1 id="game-title-text">{translate(gameTitle)}</h1>
      </div>
      <div class="start-menu-buttons-container">
        {button("new-game", "start", session, (session) => play(session, startAfresh))}
        {!saves.disabled && button("continue", "continue", autosave, (session) => resume(session, autosave!))}
        {!saves.disabled && button("load-game", "load-game", slot, (session) => session.open(loadDialog))}
        {button("settings", "settings", session, (session) => session.open(settingsDialog))}
      </div>
      {Boolean(session?.saves.unreadable.size) && <p class="save-warning" role="alert">{TEXTS.unreadable}</p>}
    </div>
  );
}

function play(session: Session, action: (game: Game) => void): void {
  session.emit({ type: "trigger", name: "onPressStart" });
  session.act(action);
}

function resume(session: Session, save: Save): void {
  import("../../engine/save/load.ts").then(
    ({ loadSave }) => play(session, (game) => loadSave(game, save)),
    () => session.emit({ type: "notify", text: TEXTS.notLoaded }),
  );
}

function startAfresh(game: Game): void {
  newGame(game, Math.random() * 2 ** 32);
  // The title's music plays on, until the script changes or stops it.
  const id = game.config.audio.options.defaultMusic;
  if (id) game.state.audio["music:0"] = { id, paused: false };
}
