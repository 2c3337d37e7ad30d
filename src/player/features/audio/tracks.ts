import type { Playable } from "../../../format/audio.ts";
import type { TrackPositions } from "../../saves/mod.ts";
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

export const positionKey = (channel: string, id: string): string => `${channel}:${id}`;

/** Music and ambience. They follow what is wanted, so a track that is still wanted after a rollback just plays on. */
export class Tracks {
  /** Where each track that no longer plays was stopped. */
  readonly stoppedAt: TrackPositions = {};
  readonly #playing = new Map<string, Track>();

  constructor(readonly mixer: Mixer, readonly find: (id: string) => Playable | undefined) {}

  /** `wanted` is by `mode:channel`. A wanted track that has a position in `from` goes there. */
  follow(wanted: Record<string, WantedTrack>, from: TrackPositions = {}): void {
    const fading = new Map<string, number>();
    for (const [channel, track] of this.#playing) {
      if (wanted[channel]?.id === track.id) continue;
      this.#playing.delete(channel);
      this.stoppedAt[positionKey(channel, track.id)] = track.source.position();
      fading.set(channel, this.#fadeOut(track));
    }
    for (const [channel, wish] of Object.entries(wanted)) {
      const track = this.#playing.get(channel) ?? this.#open(channel, wish, fading.get(channel));
      if (!track) continue;
      const key = positionKey(channel, track.id);
      if (from[key] !== undefined) track.source.seek(from[key]);
      delete this.stoppedAt[key];
      track.paused = wish.paused;
      this.#drive(track);
    }
  }

  /** Undefined unless that track is on the channel. */
  position(channel: string, id: string): number | undefined {
    const track = this.#playing.get(channel);
    return track?.id === id ? track.source.position() : undefined;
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
