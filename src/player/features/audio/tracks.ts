import type { GameState } from "../../../engine/state.ts";
import type { Mixer, Mode, Playable } from "./mixer.ts";

interface Track {
  id: string;
  file: Playable;
  element: HTMLAudioElement;
  output: GainNode;
  /** Set while the track waits for the one before it to fade. */
  timer?: ReturnType<typeof setTimeout>;
  paused: boolean;
}

/** Music and ambience. They are streamed, and follow the engine's state, so a loaded save sounds as it did. */
export class Tracks {
  readonly #playing = new Map<string, Track>();

  constructor(readonly mixer: Mixer) {}

  follow(wanted: GameState["audio"]): void {
    const replaced = new Set<string>();
    for (const [channel, track] of this.#playing) {
      if (wanted[channel]?.id === track.id) continue;
      this.#playing.delete(channel);
      this.#fadeOut(track);
      replaced.add(channel);
    }
    for (const [channel, { id, paused }] of Object.entries(wanted)) {
      const track = this.#playing.get(channel) ?? this.#open(channel, id, replaced.has(channel));
      if (!track) continue;
      track.paused = paused;
      this.#drive(track);
    }
  }

  #open(channel: string, id: string, waits: boolean): Track | undefined {
    const file = this.mixer.find(id);
    if (!file) return;
    const element = Object.assign(new Audio(), { crossOrigin: "anonymous", src: file.url, loop: file.loop });
    element.playbackRate = Math.min(16, Math.max(1 / 16, file.rate));
    element.preservesPitch = false;
    const mode: Mode = channel.startsWith("music") ? "music" : "ambient";
    const track: Track = { id, file, element, output: this.mixer.input(mode, 0), paused: false };
    this.mixer.context.createMediaElementSource(element).connect(track.output);
    element.addEventListener("playing", () => this.#ramp(track, file.volume, file.fadeInTime), { once: true });
    if (waits) {
      track.timer = setTimeout(() => {
        track.timer = undefined;
        this.#drive(track);
      }, file.fadeInDelay * 1000);
    }
    this.#playing.set(channel, track);
    return track;
  }

  #drive({ element, paused, timer }: Track): void {
    if (paused) element.pause();
    // A refusal is no fault of the game: the file is undecodable, or the next gesture will start it.
    else if (!timer && element.paused && !element.ended && !element.error) element.play().catch(() => {});
  }

  #fadeOut(track: Track): void {
    const { element, file, output, timer } = track;
    clearTimeout(timer);
    if (element.readyState < element.HAVE_FUTURE_DATA) element.pause();
    this.#ramp(track, 0, file.fadeOutTime);
    setTimeout(() => {
      output.disconnect();
      // This ends the download too.
      element.removeAttribute("src");
      element.load();
    }, file.fadeOutTime * 1000);
  }

  #ramp({ output: { gain } }: Track, volume: number, seconds: number): void {
    const now = this.mixer.context.currentTime;
    const from = gain.value;
    gain.cancelScheduledValues(now).setValueAtTime(from, now).linearRampToValueAtTime(volume, now + seconds);
  }
}
