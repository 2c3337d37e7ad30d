import type { VNode } from "preact";
import { loadSave } from "../../engine/save/load.ts";
import { readSave } from "../../engine/save/mod.ts";
import type { Save } from "../../format/save.ts";
import type { PartProps } from "../feature.ts";
import type { Session } from "../session.ts";
import { TEXTS } from "../texts.ts";
import { ConfigText, Html } from "../ui/html.tsx";
import { Button, Modal } from "../ui/modal.tsx";

const SLOT = "slot-1";

export function SaveDialog({ session }: PartProps): VNode {
  const { pause } = session.game.state;
  const save = session.saves.read(SLOT);
  return (
    <Modal session={session} title="save-game">
      {pause?.kind === "save" && pause.name && <ConfigText session={session} class="save-name" html={pause.name} />}
      <SlotSummary session={session} save={save} />
      {session.saves.refused && <p class="save-warning" role="alert">{TEXTS.notSaved}</p>}
      <div class="modal-footer">
        <Button text={save ? TEXTS.overwrite : TEXTS.saveHere} press={() => saveByHand(session)} />
        <Button text={TEXTS.notNow} press={() => session.close()} />
      </div>
    </Modal>
  );
}

export function LoadDialog({ session }: PartProps): VNode {
  const save = session.saves.read(SLOT);
  const load = (): void => {
    session.close();
    session.act(loadSave, save!);
  };
  return (
    <Modal session={session} title="load-game">
      <SlotSummary session={session} save={save} />
      <div class="modal-footer">{save && <Button text={TEXTS.loadThis} press={load} />}</div>
    </Modal>
  );
}

function saveByHand(session: Session): void {
  const { game, saves } = session;
  if (game.busy) return;
  const { pause } = game.state;
  // Loading this save must not ask to save again.
  if (pause?.kind === "save") game.state.pause = undefined;
  const written = saves.write(SLOT, game);
  game.state.pause = pause;
  if (!written) return session.render();
  session.emit({ type: "notify", text: TEXTS.saved });
  session.close();
}

function SlotSummary({ session, save }: PartProps & { save?: Save }): VNode {
  if (!save) {
    return <p class="save-slot nrt-tile">{session.saves.unreadable.has(SLOT) ? TEXTS.unreadable : TEXTS.emptySlot}</p>;
  }
  const time = new Date(save.savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return (
    <div class="save-slot used-save-slot nrt-tile">
      <strong>{time}</strong>
      <Html session={session} class="save-info" html={readSave(save).log.at(-1)?.text ?? ""} />
    </div>
  );
}
