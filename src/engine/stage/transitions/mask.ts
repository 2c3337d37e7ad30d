import type { TransitionKind } from "./kind.ts";

export interface MaskOptions {
  mask: string;
  range?: number;
  invert?: boolean;
  contrast?: number;
}

export const mask: TransitionKind = {
  options: {
    mask: { type: "text", about: "A grey picture, whose dark parts change first." },
    range: { type: "share", about: "The share of a mask's greys that is partly faded at one time." },
    invert: { type: "flag", about: "Whether a mask's light parts change first." },
    contrast: { type: "amount", about: "Multiplies each grey's distance from middle grey." },
  },
};
