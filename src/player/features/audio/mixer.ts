import type { TrackMode } from "../../../format/audio.ts";
import type { Volumes } from "./volumes.ts";

export type Mode = TrackMode | "sound";

/** The way to the speakers: a file's gain, then its mode's, then the master's. */
export class Mixer {
  readonly context: AudioContext = new AudioContext();
  readonly #gains: Record<Mode | "master", GainNode>;

  constructor() {
    const master = this.#gain(this.context.destination, 1);
    this.#gains = {
      master,
      music: this.#gain(master, 1),
      ambient: this.#gain(master, 1),
      sound: this.#gain(master, 1),
    };
  }

  setVolumes(volumes: Volumes): void {
    for (const [name, { gain }] of Object.entries(this.#gains)) gain.value = volumes[`${name as Mode}Volume`] ?? 1;
  }

  /** A new gain for one file. */
  input(mode: Mode, volume: number): GainNode {
    return this.#gain(this.#gains[mode], volume);
  }

  /** A refusal is no fault: the next gesture asks again. */
  resume(): void {
    if (this.context.state !== "running") this.context.resume().catch(() => {});
  }

  #gain(output: AudioNode, gain: number): GainNode {
    const node = new GainNode(this.context, { gain });
    node.connect(output);
    return node;
  }
}

/** Browsers allow sound only after a gesture, and may take it away again for a hidden tab or a phone call. */
export function onChanceOfSound(wake: (isGesture: boolean) => void): void {
  for (const type of ["click", "keydown", "touchend"]) addEventListener(type, () => wake(true), true);
  for (const type of ["focus", "pageshow"]) addEventListener(type, () => wake(false));
  document.addEventListener("visibilitychange", () => document.hidden || wake(false));
}
