/** What a control is called: by a screen reader, in the place of a missing picture, and by a theme. */
import { UNNAMED_OBJECT } from "../../../engine/interactions.ts";
import type { ScreenObject } from "../../../engine/state.ts";
import type { Config } from "../../../format/config/mod.ts";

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

/** The classes that say whether a control works. narrat had no prefix before 3.9.5. */
export function stateClass({ narrat }: Config, works: boolean): string {
  return works ? "interactable" : narrat && narrat.root !== "narrat" ? "nrt-disabled disabled" : "nrt-disabled";
}
