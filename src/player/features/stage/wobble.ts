import { everyFrame, type Motions, type Timing } from "./motions.ts";

/** A movement that goes on, such as a shake. Its strength changes smoothly, and at 0 it takes no frames. */
export class Wobble {
  #strength = 0;
  #target = 0;
  #stop?: () => void;
  #finish?: () => void;

  constructor(readonly motions: Motions, readonly draw: (strength: number, seconds: number) => void) {}

  jump(strength: number): void {
    if (strength === this.#target) return;
    this.#finish?.();
    this.#set(this.#target = strength);
  }

  /** With a `peak`, it swells to that on the way. */
  glide(to: number, timing: Timing, peak = 0): void {
    const from = this.#strength;
    this.#finish?.();
    this.#target = to;
    this.#finish = this.motions.drive(timing, (progress) => {
      const swell = peak * Math.sin(Math.PI * Math.sqrt(progress));
      this.#set(Math.max(from + (to - from) * progress, swell));
    }, () => this.#set(to));
  }

  #set(strength: number): void {
    this.#strength = strength;
    if (strength) this.#stop ??= everyFrame((elapsed) => this.draw(this.#strength, elapsed / 1000));
    else if (this.#stop) {
      this.#stop();
      this.#stop = undefined;
      this.draw(0, 0);
    }
  }
}

/** Waves of unrelated lengths look random, and never jump. */
export function shaking({ style }: HTMLElement): Wobble["draw"] {
  return (strength, seconds) => {
    const wave = (fast: number, slow: number): number =>
      strength * (Math.sin(seconds * fast) + Math.sin(seconds * slow)) / 2;
    style.translate = strength ? `${wave(71, 43) / 2}% ${wave(59, 37)}%` : "";
  };
}
