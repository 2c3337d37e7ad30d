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
export type Preparer<Kind extends Transition["kind"]> = (
  options: Extract<Transition, { kind: Kind }>,
  session: Session,
) => Painter | Promise<Painter>;

export const SIDES = { left: "left", right: "right", up: "top", down: "bottom" };

/** Shows the new picture where a CSS gradient is opaque, and the old one elsewhere. */
export function revealing(gradient: (progress: number, shown: string, hidden: string) => string): Painter {
  return ({ from, to }) => (progress) => {
    to.style.maskImage = gradient(progress, "#000", "#0000");
    from.style.maskImage = gradient(progress, "#0000", "#000");
  };
}
