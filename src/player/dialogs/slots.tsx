import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { PartProps } from "../feature.ts";
import { quickSave, saveTo } from "../saves/actions.ts";
import { loadSlot, quickLoad } from "../saves/loading.ts";
import type { Slot } from "../saves/mod.ts";
import { startNewGame } from "../saves/new_game.ts";
import { readSlot } from "../saves/reading.ts";
import { allSlots, isAutosave } from "../saves/slots.ts";
import { SAVE_TEXTS } from "../saves/texts.ts";
import { isStorageTemporary } from "../saves/upkeep/eviction.ts";
import { tend } from "../saves/upkeep/mod.ts";
import { isOnTitle } from "../session.ts";
import { type TextId, TEXTS } from "../texts.ts";
import { ConfigText } from "../ui/html.tsx";
import { Button } from "../ui/button.tsx";
import { Modal } from "../ui/modal.tsx";
import { SlotCard, type SlotUse } from "./slot_card.tsx";
import { ExportPane, ImportPane } from "./transfer.tsx";

type Pane = "slots" | "question" | "export" | "import";

const TRANSFERS = ["export", "import"] as const;

export function SaveDialog({ session }: PartProps): VNode {
  const { pause } = session.game.state;
  const asked = pause?.kind === "save" ? pause : undefined;
  const run = ({ id }: Slot): unknown => saveTo(session, id) && session.close();
  return (
    <SlotsDialog
      session={session}
      title="save-game"
      opensOn={asked?.asks ? "question" : "slots"}
      use={{ text: SAVE_TEXTS.saveHere, replaces: true, run }}
      intro={asked?.name ? <ConfigText session={session} class="save-name" html={asked.name} /> : undefined}
      extra={asked
        ? <Button text={SAVE_TEXTS.notNow} press={() => session.close()} />
        : <Button text={SAVE_TEXTS.quickSave} press={() => quickSave(session) && session.close()} />}
    />
  );
}

export function LoadDialog({ session, opensOn }: PartProps & { opensOn?: Pane }): VNode {
  const use = { text: SAVE_TEXTS.loadThis, replaces: false, run: (slot: Slot) => loadSlot(session, slot) };
  const quick = readSlot(session.saves, "quick").save && (
    <Button
      text={SAVE_TEXTS.quickLoad}
      press={() => quickLoad(session)}
    />
  );
  return <SlotsDialog session={session} title="load-game" opensOn={opensOn} use={use} extra={quick} />;
}

export function ExportDialog({ session }: PartProps): VNode {
  return <LoadDialog session={session} opensOn="export" />;
}

/** For `game-slots`, once every slot holds a playthrough. */
export function NewGameDialog({ session }: PartProps): VNode {
  const use = { text: SAVE_TEXTS.startHere, replaces: true, run: ({ id }: Slot) => startNewGame(session, id) };
  return <SlotsDialog session={session} title="new-game" use={use} intro={<p>{SAVE_TEXTS.allTaken}</p>} />;
}

interface SlotsProps extends PartProps {
  title: TextId;
  use: SlotUse;
  opensOn?: Pane;
  intro?: VNode;
  /** One more button for the footer. */
  extra?: VNode;
}

function SlotsDialog({ session, title, use, opensOn = "slots", intro, extra }: SlotsProps): VNode {
  const { saves, game } = session;
  const [pane, setPane] = useState(opensOn);
  const [report, setReport] = useState("");
  const body = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    tend(session);
    session.render();
  }, []);
  useLayoutEffect(() => body.current!.closest<HTMLElement>(".modal-body")!.focus(), [pane]);
  const show = (next: Pane, report = ""): void => {
    setPane(next);
    setReport(report);
  };
  const slots = allSlots(saves, game.config.common.saves)
    .filter(({ id, save, fault }) => use.replaces ? id.startsWith("slot-") : save || fault);
  const autosave = slots.find(({ id }) => isAutosave(id) && (isOnTitle(game) || id === saves.home));
  const titleOf = ({ id, save }: Slot): string => {
    if (save?.undone !== undefined) return SAVE_TEXTS.undone;
    if (isAutosave(id)) return id === autosave?.id ? SAVE_TEXTS.autosave : SAVE_TEXTS.earlierAutosave;
    return id === "quick" ? SAVE_TEXTS.quickSave : SAVE_TEXTS.slot(id.slice("slot-".length));
  };
  return (
    <Modal session={session} title={pane === "export" || pane === "import" ? pane : title} class="save-modal">
      <div ref={body} class="saves-section">
        {saves.store.failing && <p class="save-warning" role="alert">{TEXTS.notSaved}</p>}
        {pane === "slots" && isStorageTemporary() && <p class="save-note">{SAVE_TEXTS.temporary}</p>}
        {pane === "export" && <ExportPane session={session} done={() => show("slots")} />}
        {pane === "import" && <ImportPane session={session} done={(report) => show("slots", report)} />}
        {(pane === "question" || pane === "slots") && intro}
        {pane === "question" && (
          <>
            <p>{SAVE_TEXTS.askSave}</p>
            <div class="modal-footer">
              <Button class="save-use-button" text={SAVE_TEXTS.yes} press={() => show("slots")} />
              {extra}
            </div>
          </>
        )}
        {pane === "slots" && (
          <>
            <p role="status">{report || (slots.length === 0 && SAVE_TEXTS.noSaves)}</p>
            <div class="saves-container">
              {slots.map((slot) => (
                <SlotCard key={slot.id} session={session} slot={slot} title={titleOf(slot)} use={use} />
              ))}
            </div>
            <div class="modal-footer">
              {extra}
              {TRANSFERS.map((pane) => (
                <Button
                  key={pane}
                  text={TEXTS[pane]}
                  press={() => show(pane)}
                />
              ))}
            </div>
          </>
        )}
      </div>
    </Modal>
  );
}
