import type { Styles, TransitionKind } from "./kind.ts";

export function styles(progress: number): Styles {
  return { from: { opacity: 1 - progress }, to: { opacity: progress } };
}

export const fade: TransitionKind = { styles, options: {} };
