import { useLayoutEffect } from "preact/hooks";
import type { Feature, PartProps } from "../../feature.ts";

export const feature: Feature = { Overlay: Animations };

/** Plays after rendering, because the same action may have made the element. */
function Animations({ session: { effects } }: PartProps): null {
  useLayoutEffect(() => {
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    for (const effect of effects) {
      if (effect.type !== "animate") continue;
      try {
        document.querySelector(effect.selector)?.animate(effect.keyframes, effect.timing);
      } catch (error) {
        console.warn(`Could not animate "${effect.selector}".`, error);
      }
    }
  }, [effects]);
  return null;
}
