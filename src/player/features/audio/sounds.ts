import type { Mixer } from "./mixer.ts";

interface Voice {
  id: string;
  channel: number;
  rate: number;
  volume: number;
  source: AudioBufferSourceNode;
  output: GainNode;
}

/** Short sounds. Each is decoded once, and any number of them overlap. */
export class Sounds {
  readonly #buffers = new Map<string, Promise<AudioBuffer | undefined>>();
  readonly #voices = new Set<Voice>();

  constructor(readonly mixer: Mixer) {}

  /** Gives undefined for a file that is missing or cannot be decoded. */
  decode(id: string): Promise<AudioBuffer | undefined> | undefined {
    const url = this.mixer.find(id)?.url;
    if (url && !this.#buffers.has(id)) {
      const decoded = fetch(url).then((response) => response.arrayBuffer())
        .then((bytes) => this.mixer.context.decodeAudioData(bytes));
      this.#buffers.set(id, decoded.catch(() => undefined));
    }
    return this.#buffers.get(id);
  }

  async play(id: string | undefined, channel = 0, loudness = 1): Promise<void> {
    const file = id && this.mixer.find(id);
    if (!file) return;
    const { loop, rate } = file;
    const volume = file.volume * loudness;
    const source = new AudioBufferSourceNode(this.mixer.context, { loop, playbackRate: rate });
    const voice = { id, channel, rate, volume, source, output: this.mixer.input("sound", volume) };
    this.#voices.add(voice);
    const buffer = await this.decode(id);
    // It may have been stopped while it loaded.
    if (!buffer || !this.#voices.has(voice)) return this.#end(voice);
    source.buffer = buffer;
    source.onended = () => this.#end(voice);
    source.connect(voice.output);
    source.start();
  }

  control(action: "pause" | "resume" | "stop", channel: number, id?: string): void {
    for (const voice of this.#voices) {
      if (id ? voice.id !== id : voice.channel !== channel) continue;
      if (action === "stop") this.#end(voice);
      else {
        // A buffer cannot be paused, but it can stand still in silence.
        voice.source.playbackRate.value = action === "pause" ? 0 : voice.rate;
        voice.output.gain.value = action === "pause" ? 0 : voice.volume;
      }
    }
  }

  stopLoops(): void {
    for (const voice of this.#voices) if (voice.source.loop) this.#end(voice);
  }

  #end(voice: Voice): void {
    if (this.#voices.delete(voice) && voice.source.buffer) voice.source.stop();
    voice.output.disconnect();
  }
}
