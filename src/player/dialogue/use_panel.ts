/** What a panel shows and does, whatever its layout. */
import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { clearDialog } from "../../engine/commands/language/text.ts";
import type { LogEntry } from "../../engine/state.ts";
import { isOver, type Session } from "../session.ts";
import { classes } from "../ui/classes.ts";
import { useControls } from "./use_controls.ts";
import { type Reading, useReading } from "./use_reading.ts";

export interface Panel {
  /** For the element that scrolls. */
  scroller: RefObject<HTMLDivElement | null>;
  reading: Reading;
  lines: LogEntry[];
  newest?: LogEntry;
  /** Whether a choice or a text field waits. */
  asks: boolean;
  over: boolean;
  showsHistory: boolean;
  /** Absent while there are no earlier lines to show. */
  toggleHistory?(): void;
  frameClass: string;
}

interface PanelOptions {
  /** The serial of the first line to show. A panel that has one brings its own history. */
  from?: number;
  /** Whether it stays open while no script runs. */
  staysOpen?: boolean;
}

export function usePanel(session: Session, { from, staysOpen }: PanelOptions): Panel {
  const { game } = session;
  const { log, logStart, pause, dialogPanelMode } = game.state;
  const { allowHistoryToggling, showAfterScriptEnd } = game.config.common.dialogPanel;
  const scroller = useRef<HTMLDivElement>(null);
  const [showsHistory, setShowsHistory] = useState(false);
  const reading = useReading(session, () => scroller.current?.querySelector(".dialog-box-new .dialog-text"));
  useControls(session, reading);
  const scrolls = from === undefined;
  const lines = log.filter(({ serial }) => (scrolls && showsHistory) || serial >= Math.max(logStart, from ?? 0));
  const asks = pause?.kind === "choice" || pause?.kind === "text";
  const idle = !staysOpen && dialogPanelMode === "auto" && (game.running ? lines.length === 0 : !showAfterScriptEnd);
  const over = isOver(session);

  useLayoutEffect(() => {
    // Once the panel has closed over a scene, the next conversation starts on a clean one.
    if (idle && lines.length > 0 && document.querySelector(".viewport:not(:empty)")) game.act(clearDialog);
  });

  return {
    scroller,
    reading,
    lines,
    newest: log.at(-1),
    asks,
    over,
    showsHistory,
    toggleHistory: scrolls && allowHistoryToggling && logStart > 0 ? () => setShowsHistory(!showsHistory) : undefined,
    frameClass: classes(
      "dialog-frame",
      over ? "story-over" : idle && "idle",
      dialogPanelMode === "off" && !asks && "off",
    ),
  };
}
