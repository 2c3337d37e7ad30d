import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Effect } from "../../../engine/host.ts";
import { usePicture } from "./use_picture.ts";

export type Transition = Extract<Effect, { type: "transition" }>;

/** How long the old screen stays for a picture that does not arrive. */
const PATIENCE_MS = 4000;

const TIMER_SLACK_MS = 100;

interface Showing {
  screen: string | undefined;
  /** Whether `screen` is the old one, which stays until the new one's picture is there. */
  waits: boolean;
  transition?: Transition;
}

/**
 * What a layer shows on its way to the screen `wanted`. The script does not wait for pictures, so a transition that
 * starts late is timed here, and may outlast the script's own wait for it, which is `announced`.
 */
export function useShowing(wanted: string | undefined, url: string | undefined, announced?: Transition): Showing {
  const shown = useRef(announced ? announced.from : wanted);
  const late = useRef<{ screen: string | undefined; transition: Transition; due: number } | undefined>(undefined);
  const [givenUp, setGivenUp] = useState<string>();
  const [, setFinished] = useState<Transition>();
  const waits = !usePicture(url).settled && shown.current !== wanted && givenUp !== url;
  if (late.current?.screen !== wanted) late.current = undefined;
  if (waits && announced && !late.current) {
    const due = performance.now() + announced.ms + announced.delay;
    late.current = { screen: wanted, transition: { ...announced, from: shown.current }, due };
  }
  if (!announced && late.current) {
    // A wait that ends early was skipped, and a transition that is already running goes with it.
    if (waits) late.current.due = 0;
    else if (performance.now() < late.current.due - TIMER_SLACK_MS) late.current = undefined;
  }
  if (!waits) shown.current = wanted;
  const overdue = late.current?.transition;

  useLayoutEffect(() => {
    if (!waits && !overdue) return;
    const finish = (): void => {
      late.current = undefined;
      setFinished(overdue);
    };
    const timer = waits
      ? setTimeout(() => setGivenUp(url), PATIENCE_MS)
      : setTimeout(finish, overdue!.ms + overdue!.delay);
    return () => clearTimeout(timer);
  }, [waits, url, overdue]);

  return { screen: shown.current, waits, transition: waits ? undefined : overdue ?? announced };
}

/** Steps through narrat's classes, so that a theme can define transitions. Only the new screen waits for `delay`. */
export function runTransition(
  { name, ms, delay }: Transition,
  leaving: HTMLElement,
  entering: HTMLElement,
): () => void {
  const step = (element: HTMLElement, ...phases: string[]): void => {
    element.className = ["viewport-layer", ...phases.map((phase) => `narrat-transition-${name}-${phase}`)].join(" ");
  };
  step(leaving, "leave-from");
  step(entering, "enter-from");
  // Measuring makes the browser take these styles as the starting point.
  entering.getBoundingClientRect();
  leaving.style.cssText = `transition-duration:${ms}ms`;
  entering.style.cssText = `transition-duration:${ms}ms;transition-delay:${delay}ms`;
  step(leaving, "leave-active", "leave-to");
  step(entering, "enter-active", "enter-to");
  return () => {
    for (const animation of entering.getAnimations()) animation.cancel();
    entering.style.cssText = "";
    step(entering);
  };
}
