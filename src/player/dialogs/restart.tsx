import type { VNode } from "preact";
import type { PartProps } from "../feature.ts";
import { loadSlot } from "../saves/loading.ts";
import { pressNewGame } from "../saves/new_game.ts";
import { SAVE_TEXTS } from "../saves/texts.ts";
import { keep } from "../saves/upkeep/kept.ts";
import { buttonText } from "../texts.ts";
import { Button } from "../ui/button.tsx";
import { Modal } from "../ui/modal.tsx";

/** Asks before `main` starts over the variables of a save whose place is lost. */
export function RestartDialog({ session }: PartProps): VNode {
  const { game, saves } = session;
  const slot = saves.slotInQuestion!;
  const startAfresh = (): void => {
    keep(saves, slot, "update");
    pressNewGame(session);
  };
  return (
    <Modal session={session} title="placeGone" class="yes-no-modal">
      <p role="alert">{SAVE_TEXTS.placeLost} {SAVE_TEXTS.askRestart}</p>
      <p>{SAVE_TEXTS.oldSaveUnder(game.text(buttonText(game.config, "load-game")))}</p>
      <div class="restart-answers">
        <Button class="save-use-button" text={SAVE_TEXTS.restart} press={() => loadSlot(session, slot, true)} />
        <Button text={game.text(buttonText(game.config, "new-game"))} press={startAfresh} />
        <Button text={SAVE_TEXTS.cancel} press={() => session.close()} />
      </div>
    </Modal>
  );
}
