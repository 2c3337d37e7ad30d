import { styles as fading } from "../../../../engine/stage/transitions/fade.ts";
import type { Styler, Styles } from "../../../../engine/stage/transitions/kind.ts";
import type { Transition } from "../../../../format/config/stage.ts";
import type { Session } from "../../../session.ts";

/** Two layers of one size, whose colours are added. One is empty on a way in or out. */
export interface Layers {
  from: HTMLElement;
  to: HTMLElement;
  /** Their parent. What is added to it is removed at the end, as are the layers' styles. */
  box: HTMLElement;
  ended: AbortSignal;
}

/** Sets a transition up, and returns how to draw it at a progress from 0 to 1. If it throws, a crossfade plays. */
export type Painter = (layers: Layers) => (progress: number) => void;

/** Fetches what a kind of transition needs. If it fails, a crossfade plays. */
export type Preparer<Options = unknown> = (
  options: Transition & Options,
  session: Session,
) => Painter | Promise<Painter>;

function painterOf(stylesAt: (progress: number) => Styles): Painter {
  return ({ from, to }) => (progress) => {
    const styles = stylesAt(progress);
    Object.assign(from.style, styles.from);
    Object.assign(to.style, styles.to);
  };
}

export const crossfade: Painter = painterOf(fading);

/** For a kind that is all CSS. */
export function styled<Options>(styles: Styler<Options>): Preparer<Options> {
  return (options) => painterOf((progress) => styles(progress, options));
}
