import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { decodeFile, encodeExport, MAX_IMPORT_LENGTH } from "../../format/save_export.ts";
import type { PartProps } from "../feature.ts";
import { currentSave } from "../saves/actions.ts";
import { readSlot } from "../saves/reading.ts";
import { SAVE_TEXTS } from "../saves/texts.ts";
import { bundleOf, importBundle, parseBundle } from "../saves/transfer.ts";
import { Button } from "../ui/button.tsx";

type PaneProps = PartProps & { done(): void };

export function ExportPane({ session, done }: PaneProps): VNode {
  const { game, saves } = session;
  const { saveFileName, saves: { allowManualSave } } = game.story.config.common;
  const field = useRef<HTMLTextAreaElement>(null);
  const [status, setStatus] = useState("");
  const [bundle, text] = useMemo(() => {
    const isAutosaved = session.mayAutosave && saves.isUntouched && saves.home && readSlot(saves, saves.home).save;
    const running = isAutosaved || (!session.mayAutosave && allowManualSave === false)
      ? undefined
      : currentSave(session);
    const bundle = bundleOf(saves, saveFileName, game.profile, running);
    return [bundle, encodeExport(bundle)] as const;
  }, []);
  const download = (): void => {
    const href = URL.createObjectURL(new Blob([JSON.stringify(bundle)], { type: "application/json" }));
    const download = `${saveFileName}-saves-${new Date().toISOString().slice(0, 10)}.json`;
    Object.assign(document.createElement("a"), { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
  const copy = async (): Promise<void> => {
    field.current!.select();
    try {
      await navigator.clipboard.writeText(text);
      setStatus(SAVE_TEXTS.copied);
    } catch {
      setStatus(SAVE_TEXTS.notCopied);
    }
  };
  return (
    <>
      <p>{SAVE_TEXTS.exportHint}</p>
      <textarea ref={field} class="nrt-input save-text" aria-label={SAVE_TEXTS.exportText} readOnly value={text} />
      <p role="status">{status}</p>
      <div class="modal-footer">
        <Button class="save-use-button" text={SAVE_TEXTS.download} press={download} />
        <Button text={SAVE_TEXTS.copy} press={copy} />
        <Button text={SAVE_TEXTS.done} press={done} />
      </div>
    </>
  );
}

export function ImportPane({ session, done }: PartProps & { done(report?: string): void }): VNode {
  const { game, saves } = session;
  const field = useRef<HTMLTextAreaElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const [fault, setFault] = useState("");
  const take = async (text: string): Promise<void> => {
    try {
      const bundle = parseBundle(text, game.story.config.common.saveFileName);
      const { added, known, unreadable } = importBundle(saves, game.profile, bundle);
      // An empty action stores the imported settings, and applies their language.
      await session.act(() => {});
      const parts = [known && SAVE_TEXTS.known(known), unreadable && SAVE_TEXTS.unreadable(unreadable)];
      done([SAVE_TEXTS.imported(added), ...parts].filter(Boolean).join(" "));
    } catch (error) {
      setFault((error as Error).message);
    }
  };
  const takeFile = async (): Promise<void> => {
    const [file] = picker.current!.files!;
    if (!file) return;
    const bytes = file.size > MAX_IMPORT_LENGTH ? undefined : await file.arrayBuffer().catch(() => undefined);
    // The same file may be chosen again.
    if (picker.current) picker.current.value = "";
    if (bytes) take(decodeFile(new Uint8Array(bytes)));
    else setFault(file.size > MAX_IMPORT_LENGTH ? SAVE_TEXTS.tooLarge : SAVE_TEXTS.notRead);
  };
  return (
    <>
      <p>{SAVE_TEXTS.importHint}</p>
      <textarea ref={field} class="nrt-input save-text" aria-label={SAVE_TEXTS.importText} spellcheck={false} />
      <input ref={picker} type="file" hidden onChange={takeFile} />
      {fault && <p class="save-warning" role="alert">{fault}</p>}
      <div class="modal-footer">
        <Button class="save-use-button" text={SAVE_TEXTS.importPasted} press={() => take(field.current!.value)} />
        <Button text={SAVE_TEXTS.chooseFile} press={() => picker.current!.click()} />
        <Button text={SAVE_TEXTS.cancel} press={() => done()} />
      </div>
    </>
  );
}
