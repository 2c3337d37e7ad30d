/** The pace of the story: type-in, delays, timers, auto and skip. It knows nothing of how the text is laid out. */
import { useLayoutEffect, useState } from "preact/hooks";
import { advance, elapse } from "../../engine/inputs.ts";
import { getSetting } from "../../engine/settings.ts";
import type { LogEntry, Pause } from "../../engine/state.ts";
import type { Session } from "../session.ts";
import { canTypeIn, typeIn } from "./type_in.ts";

export type Pace = "auto" | "skip";

const SKIP_MS = 60;
/** Auto mode leaves this long to read a line, and some more for each of its letters. */
const AUTO_MS = 900;
const AUTO_MS_PER_LETTER = 25;

export interface Reading {
  /** The line that waits for an answer. */
  line?: LogEntry;
  typing: boolean;
  /** Whether a press would pass the line. */
  canAdvance: boolean;
  pace?: Pace;
  togglePace(pace: Pace): void;
  /** Completes the line or a skippable animation, or passes a line that is complete. */
  press(): void;
}

/** `findText` gives the element that shows the waiting line. */
export function useReading(session: Session, findText: () => Element | null | undefined): Reading {
  const { game } = session;
  const { pause, log } = game.state;
  const [pace, setPace] = useState<Pace>();
  const [typed, setTyped] = useState<LogEntry>();
  const [delayed, setDelayed] = useState<Pause>();
  const line = pause && /line|choice|text/.test(pause.kind) ? log.at(-1) : undefined;
  const speed = Number(getSetting(game, "textSpeed"));
  const animates = Boolean(getSetting(game, "animateText")) && speed > 0 && pace !== "skip" && canTypeIn();
  const typing = Boolean(line) && animates && typed !== line;
  const waiting = pause?.kind === "line" && !typing ? pause : undefined;
  const held = Boolean(session.dialog || game.fault);

  // Auto and skip would carry the player straight past the line that they returned to.
  useLayoutEffect(() => setPace(undefined), [game.state]);
  useLayoutEffect(() => session.listen((signal) => signal.type === "pace" && setPace(signal.pace)), []);

  useLayoutEffect(() => {
    const text = typing && findText();
    if (!text) return setTyped(line);
    const onLetter = (letter: string): void => session.emit({ type: "letter", letter, who: line!.who });
    return typeIn(text, speed, onLetter, () => setTyped(line), session.typing);
  }, [line, typing]);

  useLayoutEffect(() => {
    if (held) return;
    const skips = pace === "skip";
    if (skips) session.emit({ type: "hurry" });
    if (pause?.kind === "timer" || pause?.kind === "title") {
      return repeat(skips ? SKIP_MS : pause.ms, () => session.act(elapse, pause.ms));
    }
    // Skipping stops where the player has to decide.
    if (skips && pause?.kind !== "line") setPace(undefined);
    if (!waiting) return;
    const { delay = 0, auto } = waiting;
    const pass = (): unknown => session.holdsLine?.(skips) || session.act(advance);
    if (skips || auto) return repeat(skips ? SKIP_MS : delay, pass);
    if (delay && delayed !== waiting) return repeat(delay, () => setDelayed(waiting));
    const readingTime = AUTO_MS + AUTO_MS_PER_LETTER * (findText()?.textContent?.length ?? 0);
    if (pace) return repeat(readingTime + game.config.common.dialogPanel.timeBetweenLines, pass);
  }, [pause, waiting, pace, held, delayed]);

  const canAdvance = Boolean(waiting && (!waiting.delay || delayed === waiting));
  return {
    line,
    typing,
    canAdvance,
    pace,
    togglePace: (next) => setPace(next === pace ? undefined : next),
    press(): void {
      if (pace === "skip") setPace(undefined);
      else if (canAdvance) session.act(advance);
      else {
        session.emit({ type: "hurry" });
        setTyped(line);
        if (pause?.kind === "timer" && pause.skippable) session.act(elapse, pause.ms);
      }
    },
  };
}

/** An interval rather than a timeout, because the engine ignores an action that comes while it is busy. */
function repeat(ms: number, work: () => unknown): () => void {
  const timer = setInterval(work, Math.min(ms, 2 ** 31 - 1));
  return () => clearInterval(timer);
}
