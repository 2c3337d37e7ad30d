import type { Playable } from "../../../format/audio.ts";
import { decode } from "./files.ts";
import type { Mixer } from "./mixer.ts";
import { buffered, type Source, streamed } from "./sources.ts";

export interface WantedTrack {
  id: string;
  paused?: boolean;
  /** Whether it starts without its `fadeInDelay`. */
  atOnce?: boolean;
}

interface Track {
  id: string;
  file: Playable;
  source: Source;
  output: GainNode;
  /** Set while the track waits for its turn. */
  timer?: ReturnType<typeof setTimeout>;
  paused?: boolean;
}

/** Music and ambience. They follow what is wanted, so a track that a loaded save has too just plays on. */
export class Tracks {
  readonly #playing = new Map<string, Track>();

  constructor(readonly mixer: Mixer, readonly find: (id: string) => Playable | undefined) {}

  /** `wanted` is by `mode:channel`. */
  follow(wanted: Record<string, WantedTrack>): void {
    const fading = new Map<string, number>();
    for (const [channel, track] of this.#playing) {
      if (wanted[channel]?.id === track.id) continue;
      this.#playing.delete(channel);
      fading.set(channel, this.#fadeOut(track));
    }
    for (const [channel, wish] of Object.entries(wanted)) {
      const track = this.#playing.get(channel) ?? this.#open(channel, wish, fading.get(channel));
      if (!track) continue;
      track.paused = wish.paused;
      this.#drive(track);
    }
  }

  /** Lets a track that has ended play again. */
  rewind(channel: string): void {
    this.#playing.get(channel)?.source.rewind();
  }

  #open(channel: string, { id, atOnce }: WantedTrack, wait = 0): Track | undefined {
    const file = this.find(id);
    if (!file) return;
    const output = this.mixer.input(channel.startsWith("music") ? "music" : "ambient", 0);
    const onStart = (): void => {
      if (this.#playing.get(channel) === track) this.#ramp(output, file.volume, file.fadeInTime);
    };
    const source = file.html5
      ? streamed(file, output, { onStart })
      : buffered(file, decode(file.urls, this.mixer.context), output, { onStart });
    const track: Track = { id, file, source, output };
    if (!atOnce) wait += file.fadeInDelay;
    if (wait > 0) {
      track.timer = setTimeout(() => {
        track.timer = undefined;
        this.#drive(track);
      }, wait * 1000);
    }
    this.#playing.set(channel, track);
    return track;
  }

  #drive({ source, paused, timer }: Track): void {
    if (paused) source.pause();
    else if (!timer) source.play();
  }

  /** Gives the seconds that it takes. */
  #fadeOut({ source, file, output, timer, paused }: Track): number {
    clearTimeout(timer);
    const seconds = paused || output.gain.value === 0 ? 0 : file.fadeOutTime;
    this.#ramp(output, 0, seconds);
    setTimeout(() => {
      output.disconnect();
      source.close();
    }, seconds * 1000);
    return seconds;
  }

  #ramp({ gain }: GainNode, volume: number, seconds: number): void {
    const now = this.mixer.context.currentTime;
    const from = gain.value;
    gain.cancelScheduledValues(now).setValueAtTime(from, now).linearRampToValueAtTime(volume, now + seconds);
  }
}
