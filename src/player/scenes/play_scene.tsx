import type { VNode } from "preact";
import { DialoguePanel } from "../dialogue/panel.tsx";
import type { Feature, Part, PartProps } from "../feature.ts";
import { type Rollback, useRollback } from "../rollback/use_rollback.ts";
import { saveButtons } from "../saves/buttons.ts";
import type { DialogName, Session } from "../session.ts";
import { buttonText, type TextId, TEXTS } from "../texts.ts";
import { Button } from "../ui/button.tsx";
import { classes } from "../ui/classes.ts";
import { inNarratLayout } from "../ui/narrat_layout.ts";

export function PlayScene({ session }: PartProps): VNode {
  const { features, game } = session;
  const { dialogPanel, gameTitle } = game.config.common;
  const rollback = useRollback(session);
  const Dialogue = borrowedPanel(session) ?? features.find((feature) => feature.Dialogue)?.Dialogue ?? DialoguePanel;
  const filled = features.some((feature) => feature.fillsViewport?.(session));
  return (
    <div class={classes("game", filled ? "filled" : !dialogPanel.overlayMode && "beside")}>
      <h1 class="unseen">{game.text(gameTitle)}</h1>
      <div class="viewport" id="narrat-viewport">
        {features.map(({ Scene }, index) => Scene && <Scene key={index} session={session} />)}
      </div>
      <Dialogue session={session} rollback={rollback} />
      <div class="top-bar">
        {features.map(({ Status }, index) => Status && <Status key={index} session={session} />)}
        <MenuButtons session={session} rollback={rollback} />
      </div>
    </div>
  );
}

/** The panel of another engine's layout, while the game is shown in that. */
function borrowedPanel(session: Session): Feature["Dialogue"] {
  return session.features.find(({ layout }) => layout?.applies(session))?.layout?.Panel;
}

function MenuButtons({ session, rollback }: PartProps & { rollback: Rollback }): VNode {
  const { game, features } = session;
  const { saves, menuButtons } = game.config.common;
  const tabs = features.flatMap((feature) => feature.menus ?? []);
  const menus: { id: TextId; dialog: Part | DialogName; name?: string }[] = [];
  if (tabs.length > 0) menus.push({ id: tabs.length > 1 ? "menu" : tabs[0].id, dialog: tabs[0].Dialog, name: "menu" });
  menus.push(...saveButtons(session, "toolbar"));
  // A theme places narrat's own two buttons by their order, so ours come after them.
  menus[inNarratLayout(session) ? "unshift" : "push"]({ id: "settings", dialog: "settings", name: "system" });
  return (
    <nav class={classes("menu-container", game.config.narrat && "menu-toggle")} aria-label={TEXTS.menu}>
      {saves.rollback && (
        <>
          <Button
            class={classes("menu-toggle-button back-button", menuButtons?.back?.cssClass)}
            disabled={!rollback.checkpoints.previous}
            text={<span>{game.text(buttonText(game.config, "back"))}</span>}
            press={() => rollback.go()}
          />
          <Button
            class={classes("menu-toggle-button forward-button", menuButtons?.forward?.cssClass)}
            disabled={!rollback.checkpoints.next}
            text={<span>{game.text(buttonText(game.config, "forward"))}</span>}
            press={() => rollback.forward()}
          />
        </>
      )}
      {menus.map(({ id, dialog, name = id }) => (
        <Button
          key={id}
          id={`${name}-menu-button`}
          class={classes("menu-toggle-button", menuButtons?.[id]?.cssClass)}
          text={game.text(buttonText(game.config, id))}
          press={() => session.open(dialog)}
        />
      ))}
    </nav>
  );
}
