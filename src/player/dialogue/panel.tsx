import type { Ref, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { clearDialog } from "../../engine/commands/language/text.ts";
import { leaveGame } from "../../engine/inputs.ts";
import type { DialogueProps } from "../feature.ts";
import { isOver } from "../session.ts";
import { buttonText, TEXTS } from "../texts.ts";
import { Button } from "../ui/button.tsx";
import { classes } from "../ui/classes.ts";
import { Choices } from "./choices.tsx";
import { keepInSight } from "./keep_in_sight.ts";
import { Line } from "./line.tsx";
import { useControls } from "./use_controls.ts";
import { useReading } from "./use_reading.ts";

const PACES = ["auto", "skip"] as const;

/** How a text mode reshapes the panel. */
interface Mode {
  frame: Ref<HTMLDivElement>;
  class: string;
  /** The serial of the first line to show. A mode that has one brings its own history. */
  from?: number;
  buttons: VNode;
  wrap?(content: VNode): VNode;
}

/** The scrolling panel. It stays in the page while closed, so that its live region hears the next line. */
export function DialoguePanel({ session, rollback, mode }: DialogueProps & { mode?: Mode }): VNode {
  const { game, features } = session;
  const { log, logStart, pause, dialogPanelMode } = game.state;
  const { allowHistoryToggling, showAfterScriptEnd } = game.config.common.dialogPanel;
  const room = game.config.common.layout.dialogBottomPadding;
  const scroller = useRef<HTMLDivElement>(null);
  const [showsHistory, setShowsHistory] = useState(false);
  const reading = useReading(session, () => scroller.current?.querySelector(".dialog-box-new .dialog-text"));
  useControls(session, reading);
  const newest = log.at(-1);
  const from = mode?.from;
  const scrolls = from === undefined;
  const lines = log.filter(({ serial }) => (scrolls && showsHistory) || serial >= Math.max(logStart, from ?? 0));
  const asks = pause?.kind === "choice" || pause?.kind === "text";
  const idle = dialogPanelMode === "auto" && (game.running ? lines.length === 0 : !showAfterScriptEnd);
  const over = isOver(session);

  const showsAnswers = asks && !reading.typing;
  useLayoutEffect(
    () => scroller.current ? keepInSight(scroller.current, showsAnswers) : undefined,
    [newest, pause, showsAnswers, showsHistory, logStart],
  );

  useLayoutEffect(() => {
    // Once the panel has closed over a scene, the next conversation starts on a clean one.
    if (idle && lines.length > 0 && document.querySelector(".viewport:not(:empty)")) game.act(clearDialog);
  });

  const toggle = (name: string, text: string, pressed: boolean, press: () => void): VNode => (
    <Button class={`menu-toggle-button auto-button ${name}`} aria-pressed={pressed} text={text} press={press} />
  );
  const content = (
    <>
      <div ref={scroller} class="dialog-container override" role="log" aria-label={TEXTS.dialogue}>
        {lines.map((entry) => (
          <Line
            key={entry}
            session={session}
            entry={entry}
            rollback={rollback}
            isNew={entry === newest}
            hasChoices={entry === newest && pause?.kind === "choice"}
          />
        ))}
        {pause?.kind === "choice" && <Choices key={pause} session={session} options={pause.options} />}
        {features.map(({ Answer }, index) => Answer && <Answer key={index} session={session} />)}
        {over && <p class="story-end">{TEXTS.theEnd}</p>}
      </div>
      <div class="dialog-footer" style={{ "--room": typeof room === "number" ? `${room}px` : room }}>
        <div class="auto-skip-buttons">
          {game.running &&
            PACES.map((pace) => toggle(pace, TEXTS[pace], reading.pace === pace, () => reading.togglePace(pace)))}
          {scrolls && allowHistoryToggling && logStart > 0 &&
            toggle("toggle-history", TEXTS.history, showsHistory, () => setShowsHistory(!showsHistory))}
          {mode?.buttons}
        </div>
        {(reading.canAdvance || (reading.typing && !asks)) && (
          <Button class="interact-button override" text={TEXTS.next} press={reading.press} />
        )}
        {over && <Button text={buttonText(game.config, "main-menu")} press={() => session.act(leaveGame)} />}
      </div>
    </>
  );
  return (
    <div
      ref={mode?.frame}
      class={classes(
        "dialog-frame",
        mode?.class,
        over ? "story-over" : idle && "idle",
        dialogPanelMode === "off" && !asks && "off",
      )}
    >
      {features.map(({ Speaker }, index) =>
        Speaker && <Speaker key={index} session={session} line={game.running ? lines.at(-1) : undefined} />
      )}
      <div class={classes("dialog override", reading.typing && "typing")}>
        {mode?.wrap?.(content) ?? content}
      </div>
    </div>
  );
}
