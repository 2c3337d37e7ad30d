import type { Playable } from "../../../format/audio.ts";
import type { Mixer } from "./mixer.ts";
import { buffered, type Source } from "./sources.ts";

interface Voice {
  id: string;
  channel: number;
  loop: boolean;
  output: GainNode;
  source: Source;
}

export interface Sound extends Pick<Playable, "loop" | "rate" | "volume"> {
  id: string;
  decoded: Promise<AudioBuffer | undefined>;
}

/** Short sounds. Any number of them overlap. */
export class Sounds {
  readonly #voices = new Set<Voice>();

  constructor(readonly mixer: Mixer) {}

  play(sound: Sound, channel = 0): void {
    const { id, loop, volume, decoded } = sound;
    // They would pile up, and all be heard at once when the tab comes back.
    if (document.hidden && this.mixer.context.state !== "running" && !loop) return;
    const output = this.mixer.input("sound", volume);
    const source = buffered(sound, decoded, output, { onEnd: () => this.#end(voice) });
    const voice: Voice = { id, channel, loop, output, source };
    this.#voices.add(voice);
    source.play();
  }

  /** Acts on the sounds with this id, else on those of the channel. */
  control(action: "pause" | "resume" | "stop", channel: number, id?: string): void {
    for (const voice of this.#voices) {
      if (id ? voice.id !== id : voice.channel !== channel) continue;
      if (action === "stop") this.#end(voice);
      else if (action === "pause") voice.source.pause();
      else voice.source.play();
    }
  }

  stopLoops(): void {
    for (const voice of this.#voices) if (voice.loop) this.#end(voice);
  }

  #end(voice: Voice): void {
    this.#voices.delete(voice);
    voice.source.close();
    voice.output.disconnect();
  }
}
