import type { StageEffect } from "../../../engine/stage/state.ts";

export type Timing = Pick<StageEffect, "ms" | "easing">;

/** Calls `draw` now and on each frame, with the milliseconds gone by. Returns how to stop. */
export function everyFrame(draw: (elapsed: number) => void): () => void {
  const start = performance.now();
  let request: number;
  const frame = (): void => {
    request = requestAnimationFrame(frame);
    draw(performance.now() - start);
  };
  frame();
  return () => cancelAnimationFrame(request);
}

/** All that is on its way to an end. Each start returns the function that jumps there. */
export class Motions {
  readonly #running = new Set<() => void>();

  finish(): void {
    for (const finish of this.#running) finish();
  }

  /** For what the browser can animate by itself. The element's own style is the end. */
  play(element: Element, keyframes: Keyframe[], { ms, easing }: Timing, done?: () => void): () => void {
    const animation = element.animate(keyframes, { duration: ms, easing });
    return animation.onfinish = this.#track(() => animation.cancel(), done);
  }

  /** For what is drawn frame by frame, with an eased progress from 0 to 1. */
  drive({ ms, easing }: Timing, draw: (progress: number) => void, done?: () => void): () => void {
    // An animation of nothing, which is never played, works out the easing.
    const curve = new Animation(new KeyframeEffect(null, null, { duration: ms, easing, fill: "both" }));
    const stop = everyFrame((elapsed) => {
      if (elapsed >= ms) return queueMicrotask(() => finish());
      curve.currentTime = elapsed;
      draw(curve.effect!.getComputedTiming().progress!);
    });
    const finish = this.#track(stop, done);
    return finish;
  }

  #track(stop: () => void, done?: () => void): () => void {
    const finish = (): void => {
      if (!this.#running.delete(finish)) return;
      stop();
      done?.();
    };
    this.#running.add(finish);
    return finish;
  }
}

/** One CSS property of an element, which jumps or glides to each new value. */
export class Glider {
  #value?: string;
  /** Present while it glides. */
  finish?: () => void;

  constructor(
    readonly motions: Motions,
    readonly element: HTMLElement | SVGElement,
    readonly property: "transform" | "objectPosition" | "filter" | "floodColor",
  ) {}

  jump(value: string): void {
    if (value === this.#value) return;
    this.finish?.();
    this.element.style[this.property] = this.#value = value;
  }

  glide(from: string, to: string, timing: Timing, done?: () => void): void {
    const { element, property } = this;
    this.jump(from);
    // A glide that is cut short by the next hands over where it has got to.
    const start = this.finish ? getComputedStyle(element)[property] : from;
    this.jump(to);
    this.finish?.();
    this.finish = this.motions.play(element, [{ [property]: start }, { [property]: to }], timing, () => {
      this.finish = undefined;
      done?.();
    });
  }
}
