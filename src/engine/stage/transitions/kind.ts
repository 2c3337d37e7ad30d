/** What a kind of transition tells the checker, the config's schema, the editors and the player. */
import type { Direction, Transition } from "../../../format/config/stage.ts";

export interface TransitionKind {
  /** Its keys in `stage.transitions`. Kinds may share a key. With `direction`, scripts call it `NAME-left` and so on. */
  options: Record<string, TransitionOption>;
  /** A kind that CSS cannot draw has none, and is listed in `src/player/features/stage/transitions/mod.ts`. */
  styles?: Styler<never>;
}

export interface TransitionOption {
  /** A `share` is from 0 to 1, an `amount` is 0 or more, and a `count` is whole and 1 or more. */
  type: "share" | "amount" | "count" | "flag" | "text" | "direction";
  /** One line for editors and the config reference. */
  about: string;
}

/** CSS properties, in camel case, for the old picture and the new. The colours of the two are added. */
export type Styles = Record<"from" | "to", Record<string, string | number>>;

/** `progress` runs from 0 to 1. */
export type Styler<Options> = (progress: number, options: Transition & Options) => Styles;

export const DIRECTION: TransitionOption = { type: "direction", about: "Where the edge of a wipe or shutter goes." };

export const SIDES: Record<Direction, string> = { left: "left", right: "right", up: "top", down: "bottom" };

/** Shows the new picture where a CSS gradient has the colour `shown`, and the old one elsewhere. */
export function revealing(gradient: (shown: string, hidden: string) => string): Styles {
  return { from: { maskImage: gradient("#0000", "#000") }, to: { maskImage: gradient("#000", "#0000") } };
}
