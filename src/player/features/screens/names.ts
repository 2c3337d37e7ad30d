/** What a screen reader calls a control without text, and what stands in for its picture if that is missing. */
import { UNNAMED_OBJECT } from "../../../engine/interactions.ts";
import type { ScreenObject } from "../../../engine/state.ts";

/** `startGame` and `start_game` become `Start game`. */
export function inWords(id: string): string {
  const words = id.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").replace(/[\s_-]+/g, " ").trim().toLowerCase();
  return words.replace(/^./u, (letter) => letter.toUpperCase());
}

/** The object's `name`, else what it does, which tells more than the name of its picture would. */
export function objectName({ name, onClick, onHover }: ScreenObject): string {
  if (name && name !== UNNAMED_OBJECT) return String(name);
  const handler = onClick || onHover || "";
  if (typeof handler !== "object") return inWords(String(handler));
  const args = Array.isArray(handler.args) ? handler.args.filter((arg) => typeof arg !== "object") : [];
  return inWords([handler.label, ...args].join(" "));
}
