import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { DialogueProps } from "../../feature.ts";
import { isHotkey, keyOf } from "../../input/hotkeys.ts";
import { TEXTS } from "../../texts.ts";
import { Button } from "../../ui/button.tsx";
import { HiddenInterface } from "./hidden_interface.tsx";
import { textLog } from "./text_log.tsx";
import { MODE_TEXTS } from "./texts.ts";

const BUTTON = "menu-toggle-button auto-button";

export function ModeButtons({ session, rollback, hasLog }: DialogueProps & { hasLog: boolean }): VNode {
  const { game } = session;
  const hide = (): unknown => session.open(HiddenInterface);
  const openLog = (): unknown => session.open(textLog(rollback));
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const isKey = isHotkey(event) && event.key?.toLowerCase() === keyOf(game.config, "hideInterface");
      if (isKey && !event.repeat && game.running && !session.dialog && !game.fault) hide();
    };
    const stop = new AbortController();
    addEventListener("keydown", onKey, { signal: stop.signal });
    return () => stop.abort();
  }, []);
  return (
    <>
      {hasLog && game.config.common.dialogPanel.allowHistoryToggling && (
        <Button class={`${BUTTON} toggle-history`} text={TEXTS.history} press={openLog} />
      )}
      <Button class={`${BUTTON} hide-interface`} text={MODE_TEXTS.hide} press={hide} />
    </>
  );
}
