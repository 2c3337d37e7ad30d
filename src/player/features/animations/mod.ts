import { useLayoutEffect } from "preact/hooks";
import type { Effect } from "../../../engine/host.ts";
import type { Feature, PartProps } from "../../feature.ts";
import { prefersStillness } from "../stillness.ts";
import { takeEffects } from "../take_effects.ts";

export const feature: Feature = { Overlay: Animations };

/** Plays after rendering, because the same action may have made the element. */
function Animations({ session }: PartProps): null {
  useLayoutEffect(() => {
    if (!session.game.busy) takeEffects(session, "animate").forEach(play);
  });
  return null;
}

function play({ selector, keyframes, timing }: Extract<Effect, { type: "animate" }>): void {
  try {
    const element = document.querySelector(selector);
    if (!element) throw new Error("No element matches.");
    const animation = element.animate(keyframes, timing);
    // Going straight to the end keeps what an animation leaves behind, such as a faded picture.
    if (prefersStillness()) animation[Number.isFinite(timing.iterations) ? "finish" : "cancel"]();
  } catch (error) {
    console.warn(`Could not animate "${selector}". ${(error as Error).message}`);
  }
}
