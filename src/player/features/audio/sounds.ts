import type { Mixer, Playable } from "./mixer.ts";

interface Voice {
  id: string;
  channel: number;
  file: Playable;
  output: GainNode;
  paused: boolean;
  /** How many seconds of the file had played when it was last paused. */
  offset: number;
  buffer?: AudioBuffer;
  /** A source cannot be paused, so there is a new one each time that the sound goes on. */
  playing?: { source: AudioBufferSourceNode; since: number };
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
    const output = this.mixer.input("sound", file.volume * loudness);
    const voice: Voice = { id, channel, file, output, paused: false, offset: 0 };
    this.#voices.add(voice);
    voice.buffer = await this.decode(id);
    // It may have been stopped while it loaded.
    if (voice.buffer && this.#voices.has(voice)) this.#drive(voice);
    else this.#end(voice);
  }

  control(action: "pause" | "resume" | "stop", channel: number, id?: string): void {
    for (const voice of this.#voices) {
      if (id ? voice.id !== id : voice.channel !== channel) continue;
      voice.paused = action !== "resume";
      if (action === "stop") this.#end(voice);
      else this.#drive(voice);
    }
  }

  stopLoops(): void {
    for (const voice of this.#voices) if (voice.file.loop) this.#end(voice);
  }

  /** Starts or halts the voice's source, as `paused` says. */
  #drive(voice: Voice): void {
    const { context } = this.mixer;
    const { buffer, playing, paused, file: { loop, rate } } = voice;
    if (paused && playing) {
      voice.offset += (context.currentTime - playing.since) * rate;
      voice.playing = undefined;
      playing.source.onended = null;
      playing.source.stop();
    } else if (!paused && !playing && buffer) {
      const source = new AudioBufferSourceNode(context, { buffer, loop, playbackRate: rate });
      source.onended = () => this.#end(voice);
      source.connect(voice.output);
      source.start(0, loop ? voice.offset % buffer.duration : voice.offset);
      voice.playing = { source, since: context.currentTime };
    }
  }

  #end(voice: Voice): void {
    if (this.#voices.delete(voice)) voice.playing?.source.stop();
    voice.output.disconnect();
  }
}
