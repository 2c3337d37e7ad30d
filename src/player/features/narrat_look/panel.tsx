import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Line } from "../../dialogue/line.tsx";
import { Answers, LeaveButton, Speakers, Toggles } from "../../dialogue/panel_parts.tsx";
import { usePanel } from "../../dialogue/use_panel.ts";
import type { DialogueProps } from "../../feature.ts";
import { TEXTS } from "../../texts.ts";
import { Button } from "../../ui/button.tsx";
import { classes } from "../../ui/classes.ts";

const { next: ENGLISH_NEXT, continue: ENGLISH_CONTINUE } = TEXTS;

/** narrat says "Continue" here, but a game's other word for the title's button of that name would not fit. */
function advanceText(): string {
  return TEXTS.next === ENGLISH_NEXT ? ENGLISH_CONTINUE : TEXTS.next;
}

/** The panel as narrat nests it: `.dialog` scrolls, and the answers are inside the box of the newest line. */
export function NarratPanel({ session, rollback }: DialogueProps): VNode {
  const { config, state: { pause, logStart } } = session.game;
  const { layout: { dialogBottomPadding: room }, dialogPanel } = config.common;
  const panel = usePanel(session, { staysOpen: !dialogPanel.overlayMode });
  const { scroller, reading, lines, newest, asks, over } = panel;
  useLayoutEffect(() => scrollToNewest(scroller.current!), [newest, pause, over, panel.showsHistory, logStart]);

  // The button keeps its room while it cannot be pressed, so that the text stays in place.
  const answers = !over && (
    <div>
      <Answers session={session} />
      {!asks && (
        <div class="buttons-container" aria-live="off" style={{ visibility: reading.canAdvance ? "" : "hidden" }}>
          <Button class="interact-button override" text={advanceText()} press={reading.press} />
        </div>
      )}
    </div>
  );
  return (
    <div class={panel.frameClass}>
      <Speakers session={session} panel={panel} />
      <div
        ref={scroller}
        class={classes("dialog override", reading.typing && "typing")}
        role="log"
        aria-label={TEXTS.dialogue}
      >
        <div
          class="dialog-container w-full override"
          style={{ paddingBottom: typeof room === "number" ? `${room}px` : room }}
        >
          {lines.map((entry, index) => {
            const isNew = entry === newest;
            const before = lines[index - 1];
            const repeats = before?.who === entry.who && (before.serial >= logStart || entry.serial < logStart);
            const isNamed = !repeats && Boolean(config.characters.characters[entry.who]?.name);
            return (
              <Line
                key={entry}
                session={session}
                entry={entry}
                rollback={rollback}
                isNew={isNew}
                hasChoices={isNew && asks}
                hidesName={repeats}
                hasExactColor
                class={classes(
                  "w-full",
                  !(isNew && asks) && "no-choices",
                  // narrat 3 turned the meaning of this class round.
                  isNamed === config.narrat!.major > 2 && "dialog-box-followup",
                  entry.serial < logStart && "dialog-box-cleared-visible",
                )}
              >
                {isNew && answers}
              </Line>
            );
          })}
          {asks && lines.length === 0 && (
            <div class="dialog-box dialog-box-new has-choices w-full override">{answers}</div>
          )}
          {over && (
            <div class="story-close">
              <p class="story-end">{TEXTS.theEnd}</p>
              <LeaveButton session={session} />
            </div>
          )}
        </div>
      </div>
      <Toggles session={session} panel={panel} />
    </div>
  );
}

/** Goes to the end, short of pushing the newest line's start out of sight. Fonts and pictures may change it later. */
function scrollToNewest(log: HTMLElement): () => void {
  const scroll = (): void => {
    log.tabIndex = log.scrollHeight > log.clientHeight ? 0 : -1;
    log.scrollTop = log.scrollHeight;
    const box = log.querySelector<HTMLElement>(".dialog-box-new");
    if (box?.offsetParent === log && !box.matches(".has-choices")) {
      log.scrollTop = Math.min(log.scrollTop, box.offsetTop);
    }
  };
  const resizes = new ResizeObserver(scroll);
  resizes.observe(log.firstElementChild!);
  scroll();
  return () => resizes.disconnect();
}
