import type { Config } from "../format/config/mod.ts";
import { MARKS_TAG } from "../format/text/tags.ts";
import type { Dictionary, LogEntry } from "../engine/state.ts";
import { tooltipMarks } from "../format/text/tooltip_marks.ts";
import { unmask } from "../engine/values/typed_text.ts";

/** What the author wrote and the player answered, without what the engine adds by itself. */
export type TranscriptLine =
  | { say: string; who: string | null }
  | { choices: string[] }
  | { picked: number }
  | { typed: string }
  | { end: boolean; data: unknown };

/** A shown text with its HTML, without the marks of tooltips and maps, and with typed text as it was typed. */
export function transcriptText(config: Config, text: string): string {
  return unmask(text.replace(MARKS_TAG, "").replace(tooltipMarks(config.tooltips.options), "$1"));
}

/** A text on one line, without its tags, and with its accents in one Unicode form. */
export function plain(text: string): string {
  return text.replace(/<br\s*\/?>/gi, " ").replace(/<\/?[a-z][^<>]*>/gi, "").replace(/\s+/g, " ").trim().normalize();
}

export function isSpoken({ kind }: LogEntry): boolean {
  return kind === "talk" || kind === "think" || kind === "narrate";
}

export function sayLine(config: Config, entry: LogEntry): TranscriptLine | undefined {
  if (!isSpoken(entry)) return undefined;
  const { kind, who, text } = entry;
  return { say: transcriptText(config, text), who: kind === "narrate" ? null : who };
}

/** The script's variables as plain JSON. */
export function transcriptData(data: Dictionary): unknown {
  const ancestors: unknown[] = [];
  const json = JSON.stringify(data, function (_key, value) {
    if (typeof value !== "object" || value === null) return value;
    if (value._entityType === "screenObject") return "[screen object]";
    ancestors.length = ancestors.indexOf(this) + 1;
    if (ancestors.includes(value)) return "[circular]";
    ancestors.push(value);
    return value;
  });
  return JSON.parse(json.replace(/[\ufdd0-\ufdef]/g, (mark) => JSON.stringify(unmask(mark)).slice(1, -1)));
}
