import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { unmask } from "../../engine/values/typed_text.ts";
import type { Config } from "../../format/config/mod.ts";
import { tooltipMarks } from "../../format/text/tooltip_marks.ts";
import type { PartProps } from "../feature.ts";
import type { Slot, StoredSave } from "../saves/mod.ts";
import { isPicture } from "../saves/picture.ts";
import { deleteSlot, MAX_NAME_LENGTH, renameSlot, retryRefused } from "../saves/slots.ts";
import { SAVE_TEXTS } from "../saves/texts.ts";
import { keptFor } from "../saves/upkeep/kept.ts";
import { isOnTitle } from "../session.ts";
import { classes } from "../ui/classes.ts";
import { Button } from "../ui/button.tsx";
import { parseHtml } from "../ui/parse_html.ts";

/** What a dialog does with a slot. */
export interface SlotUse {
  text: string;
  /** Whether it writes to the slot, rather than reads it. */
  replaces: boolean;
  run(slot: Slot): unknown;
}

type CardProps = PartProps & { slot: Slot; title: string; use: SlotUse };
type Step = "rename" | "delete" | "overwrite" | "notDeleted";

export function SlotCard({ session, slot, title, use }: CardProps): VNode {
  const { saves, game } = session;
  const { id, save, fault } = slot;
  const [step, setStep] = useState<Step>();
  const card = useRef<HTMLDivElement>(null);
  const hasStepped = useRef(false);
  useLayoutEffect(() => {
    // The pressed button is gone. A question starts on its harmless answer.
    const asks = step === "delete" || step === "overwrite";
    const control = card.current!.querySelector<HTMLElement>(asks ? "button:last-child" : "input, button");
    if (hasStepped.current) control?.focus();
    if (control instanceof HTMLInputElement) control.select();
    hasStepped.current = true;
  }, [step]);
  const finish = (next?: Step): void => {
    setStep(next);
    session.render();
  };
  const press = (): unknown => {
    // Another tab may have filled the slot since it was listed.
    const isTaken = use.replaces && saves.store.get(id) !== null;
    return isTaken ? finish("overwrite") : use.run(slot);
  };
  const confirm = (): void => {
    if (step === "overwrite") use.run(slot);
    else {
      card.current!.closest<HTMLElement>(".modal-body")!.focus();
      if (!deleteSlot(saves, id)) return finish("notDeleted");
      retryRefused(saves);
    }
    finish();
  };
  const rename = (event: SubmitEvent): void => {
    event.preventDefault();
    renameSlot(saves, id, card.current!.querySelector("input")!.value);
    // The running game has left the autosave that was named, and needs a new one.
    if (!saves.home) session.autosave();
    finish();
  };
  const name = typeof save?.name === "string" ? save.name : "";
  const cancel = <Button text={SAVE_TEXTS.cancel} press={() => setStep(undefined)} />;
  const isPlaying = id === saves.home && !isOnTitle(game);
  return (
    <div
      ref={card}
      role="group"
      aria-label={title}
      data-slot={id}
      class={classes("save-slot nrt-tile", save ? "used-save-slot" : fault ? "broken-save-slot" : "empty-save-slot")}
    >
      {isPicture(save?.picture) && <img class="save-slot-screenshot" src={save.picture} alt="" />}
      <div class="save-info">
        <p class="save-heading">
          <strong class="save-name">{name || title}</strong>
          {name && <small class="save-slot-number">{title}</small>}
          {isPlaying && <small class="save-slot-number">{SAVE_TEXTS.playing}</small>}
          {keptFor(saves, slot) === "update" && <small class="save-slot-number">{SAVE_TEXTS.beforeUpdate}</small>}
        </p>
        {save
          ? <Summary session={session} save={save} />
          : <p>{fault ? `${SAVE_TEXTS[fault]} ${SAVE_TEXTS.kept}` : SAVE_TEXTS.emptySlot}</p>}
        {saves.store.memory.has(id) && <p class="save-note">{SAVE_TEXTS.inMemory}</p>}
        {step === "notDeleted" && <p class="save-note" role="alert">{SAVE_TEXTS.notDeleted}</p>}
      </div>
      {step === "rename"
        ? (
          <form class="save-actions" onSubmit={rename}>
            <input
              class="nrt-input"
              aria-label={SAVE_TEXTS.name}
              placeholder={SAVE_TEXTS.name}
              maxLength={MAX_NAME_LENGTH}
              defaultValue={name}
            />
            <Button type="submit" text={SAVE_TEXTS.ok} />
            {cancel}
          </form>
        )
        : step === "delete" || step === "overwrite"
        ? (
          <div key="question" class="save-actions save-question">
            <p role="alert">{step === "delete" ? SAVE_TEXTS.askDelete : SAVE_TEXTS.askOverwrite}</p>
            <Button class="save-use-button" text={SAVE_TEXTS[step]} press={confirm} />
            {cancel}
          </div>
        )
        : (
          <div key="actions" class="save-actions">
            {(save || use.replaces) && <Button class="save-use-button" text={use.text} press={press} />}
            {save && <Button text={SAVE_TEXTS.rename} press={() => setStep("rename")} />}
            {(save || fault) && <Button text={SAVE_TEXTS.delete} press={() => setStep("delete")} />}
          </div>
        )}
    </div>
  );
}

function Summary({ session, save: { savedAt, playTime, line } }: PartProps & { save: StoredSave }): VNode {
  // Only a game that marks keywords has this section.
  const { tooltips }: Partial<Config> = session.game.config;
  const excerpt = line && tooltips ? String(line).replace(tooltipMarks(tooltips.options), "$1") : line;
  const time = new Date(savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return (
    <>
      <p class="save-time">
        <span>{time}</span> <span>{SAVE_TEXTS.played(clock(playTime))}</span>
      </p>
      {excerpt && <p class="save-line">{plainText(excerpt)}</p>}
    </>
  );
}

function clock(ms: number): string {
  const seconds = Math.floor(ms / 1000) || 0;
  const pad = (count: number): string => String(Math.floor(count) % 60).padStart(2, "0");
  return `${Math.floor(seconds / 3600)}:${pad(seconds / 60)}:${pad(seconds)}`;
}

function plainText(html: string): string {
  const parsed = parseHtml(html);
  for (const hidden of parsed.querySelectorAll("script, style, rt, br")) hidden.replaceWith(" ");
  return unmask(parsed.textContent ?? "");
}
