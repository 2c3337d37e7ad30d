import type { LogEntry } from "../../../engine/state.ts";

/** The serial at which the newest line starts: with its earlier parts, and the banners and notices just before it. */
export function startOfLine(log: LogEntry[]): number {
  const isAside = (entry?: LogEntry): boolean => entry?.kind === "check" || entry?.kind === "notice";
  let index = log.length - 1;
  while (index > 0 && (log[index].joins || isAside(log[index - 1]))) index--;
  return log[index]?.serial ?? 0;
}
