import type { Ref, VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { DialogueProps } from "../feature.ts";
import { TEXTS } from "../texts.ts";
import { Button } from "../ui/button.tsx";
import { classes } from "../ui/classes.ts";
import { keepInSight } from "./keep_in_sight.ts";
import { Line } from "./line.tsx";
import { Answers, LeaveButton, Speakers, Toggles } from "./panel_parts.tsx";
import { usePanel } from "./use_panel.ts";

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
  const { pause, logStart } = session.game.state;
  const room = session.game.config.common.layout.dialogBottomPadding;
  const panel = usePanel(session, { from: mode?.from });
  const { scroller, reading, lines, newest, asks, over } = panel;

  const showsAnswers = asks && !reading.typing;
  useLayoutEffect(
    () => scroller.current ? keepInSight(scroller.current, showsAnswers) : undefined,
    [newest, pause, showsAnswers, panel.showsHistory, logStart],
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
        <Answers session={session} />
        {over && <p class="story-end">{TEXTS.theEnd}</p>}
      </div>
      <div class="dialog-footer" style={{ "--room": typeof room === "number" ? `${room}px` : room }}>
        <Toggles session={session} panel={panel}>{mode?.buttons}</Toggles>
        {(reading.canAdvance || (reading.typing && !asks)) && (
          <Button class="interact-button override" text={TEXTS.next} press={reading.press} />
        )}
        {over && <LeaveButton session={session} />}
      </div>
    </>
  );
  return (
    <div ref={mode?.frame} class={classes(panel.frameClass, mode?.class)}>
      <Speakers session={session} panel={panel} />
      <div class={classes("dialog override", reading.typing && "typing")}>
        {mode?.wrap?.(content) ?? content}
      </div>
    </div>
  );
}
