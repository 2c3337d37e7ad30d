import type { Pause } from "../state.ts";

/** Whether a pause belongs to the newest entry of the log, which the player is to read or to answer. */
export function showsLine(pause: Pause | undefined): boolean {
  return pause?.kind === "line" || pause?.kind === "choice" || pause?.kind === "text";
}
