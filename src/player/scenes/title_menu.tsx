import type { VNode } from "preact";
import type { Config } from "../../format/config/mod.ts";
import { pressNewGame } from "../saves/new_game.ts";
import type { Session } from "../session.ts";
import { buttonText, type TextId, TEXTS } from "../texts.ts";
import { Button } from "../ui/button.tsx";
import { classes } from "../ui/classes.ts";

export function TitleMenu({ config, session }: { config: Config; session?: Session }): VNode {
  const { gameTitle, menuButtons, saves } = config.common;
  const { narrat } = config;
  const translate = (text: string): string => session?.game.text(text) ?? text;
  const slots = saves.disabled ? [] : session?.lazy?.listSlots(session.saves) ?? [];
  const canContinue = slots.some(({ save }) => save && save.start === session!.saves.start);
  const hasUnreadable = session?.lostProfile || slots.some(({ fault }) => fault);

  const button = (id: TextId, name: string, works: unknown, press: (session: Session) => void): VNode => (
    <Button
      class={classes(
        `menu-button main-menu-button override ${name}-button`,
        narrat && "large",
        menuButtons?.[id]?.cssClass,
      )}
      disabled={!works}
      text={translate(buttonText(config, id))}
      press={() => press(session!)}
    />
  );

  const title = <h1 id="game-title-text">{translate(gameTitle)}</h1>;
  const resume = !saves.disabled && button("continue", "continue", canContinue, pressContinue);
  const buttons = (
    <div class="start-menu-buttons-container">
      {narrat && canContinue && resume}
      {button("new-game", "start", session, pressNewGame)}
      {!narrat && resume}
      {!saves.disabled && button("load-game", "load-game", session, (session) => session.open("load"))}
      {button("settings", "settings", session, (session) => session.open("settings"))}
    </div>
  );

  return (
    <div id="game-menu">
      <div id="game-header">
        {narrat ? <div id="game-title-container">{title}</div> : title}
        {narrat && buttons}
      </div>
      {!narrat && buttons}
      {hasUnreadable && <p class="save-warning" role="alert">{TEXTS.unreadable}</p>}
    </div>
  );
}

function pressContinue(session: Session): void {
  session.withLazy(({ resume }) => resume(session));
}
