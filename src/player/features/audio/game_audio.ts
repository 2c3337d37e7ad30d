import { own } from "../../../engine/values/records.ts";
import type { GameState } from "../../../engine/state.ts";
import { heardTracks, leavePlaces } from "../../../engine/tracks.ts";
import { type Playable, playable } from "../../../format/audio.ts";
import type { TrackPositions } from "../../saves/mod.ts";
import { isOnTitle, type Session, type Signal } from "../../session.ts";
import { Buffers } from "./files.ts";
import { onChanceOfSound } from "./mixer.ts";
import { neededSounds } from "./needed.ts";
import { shareVolumes } from "./shared_volumes.ts";
import { openSpeakers, type Speakers } from "./speakers.ts";
import { positionKey, type WantedTrack } from "./tracks.ts";
import { letterSound, voiceOf } from "./voices.ts";
import { volumesIn } from "./volumes.ts";

const started = new WeakMap<Session, GameAudio>();

/** A session has one mixer, whichever feature asks first. */
export function audioOf(session: Session): GameAudio {
  if (!started.has(session)) started.set(session, new GameAudio(session));
  return started.get(session)!;
}

/** Makes the speakers follow the game. */
export class GameAudio {
  readonly #buffers = new Buffers();
  /** Absent until the first gesture. */
  #speakers?: Speakers;
  #state: GameState;
  /** The script's tracks as they last were. Each `play` makes a new object. */
  #asked: GameState["audio"] = {};
  /** Where the tracks go on after a load or a rollback, until the speakers have followed it. */
  #resumeAt: TrackPositions = {};

  constructor(readonly session: Session) {
    const { game } = session;
    this.#state = game.state;
    shareVolumes(session);
    onChanceOfSound((isGesture) => (isGesture || this.#speakers) && this.wake());
    session.listen((signal) => this.#hear(signal));
    session.saves.positions = () => this.#positions();
    // The music plays on after the last line, and nothing else would save that.
    const onLeave = (): unknown => session.mayAutosave && session.saves.notePositions();
    addEventListener("pagehide", onLeave);
    document.addEventListener("visibilitychange", () => document.hidden && onLeave());
    // The first gesture is likely to need it at once.
    this.#prepare(game.config.audio.audioTriggers.onPressStart);
  }

  /** Starts whatever should be heard and is not. */
  wake(): Speakers {
    this.#speakers ??= openSpeakers((id) => this.find(id, true), () => this.#follow());
    this.#speakers.mixer.resume();
    this.#follow();
    return this.#speakers;
  }

  find(name: string | undefined, loops = false): Playable | undefined {
    const { session } = this;
    return name ? playable(session.game.config, String(name), (path) => session.assetUrl(path), loops) : undefined;
  }

  /** `loudness` is a factor. */
  play(id: string | undefined, channel = 0, loudness = 1): void {
    const file = this.find(id);
    if (!id || !file) return;
    const decoded = this.#buffers.get(file.urls);
    this.#speakers?.sounds.play({ ...file, id, decoded, volume: file.volume * loudness }, channel);
  }

  #prepare(name: string | undefined): void {
    const file = this.find(name);
    if (file) this.#buffers.get(file.urls);
  }

  #hear(signal: Signal): void {
    const { game } = this.session;
    const { audio } = game.config;
    if (game.state !== this.#state) {
      // A load or a rollback: sounds are not in the state, so nothing would ever stop one that loops.
      this.#state = game.state;
      this.#asked = { ...game.state.audio };
      this.#speakers?.sounds.stopLoops();
      this.#resumeAt = { ...this.#speakers?.tracks.stoppedAt };
    }
    if (signal.type === "started") {
      // A save may hold anything.
      const saved = Object.entries(signal.positions ?? {});
      this.#resumeAt = Object.fromEntries(saved.filter(([, seconds]) => Number.isFinite(seconds) && seconds! >= 0));
    } else if (signal.type === "change") {
      this.#follow();
      // A timer lets the line be shown first.
      setTimeout(() => {
        if (!isOnTitle(game) && !game.busy) neededSounds(game).forEach((name) => this.#prepare(name));
      });
    } else if (signal.type === "trigger") {
      // A gamepad's buttons raise no event of the page.
      this.wake();
      this.play(own(audio.audioTriggers, signal.name));
    } else if (signal.type === "sound") {
      if (signal.action === "play") this.play(signal.id, signal.channel);
      else this.#speakers?.sounds.control(signal.action, signal.channel, signal.id);
    } else if (signal.type === "line" && /narrate|talk|think/.test(signal.entry.kind)) {
      this.play(voiceOf(audio, signal.entry.who).soundOnNewLine);
    } else if (signal.type === "letter") {
      const voice = voiceOf(audio, signal.who);
      this.play(letterSound(audio, voice, signal.letter), 0, voice.soundPerLetter?.volume);
    }
  }

  #follow(): void {
    if (!this.#speakers) return;
    const { game } = this.session;
    const { mixer, tracks, sounds } = this.#speakers;
    mixer.setVolumes({ masterVolume: game.config.audio.options.volume, ...volumesIn(game.profile.settings) });
    // Halfway through an action, a map may not be loaded yet.
    if (game.busy) return;
    if (isOnTitle(game)) {
      sounds.stopLoops();
      return tracks.follow(this.#titleTracks());
    }
    leavePlaces(game);
    for (const [channel, track] of Object.entries(game.state.audio)) {
      if (track !== this.#asked[channel] && game.state === this.#state) tracks.rewind(channel);
    }
    this.#asked = { ...game.state.audio };
    tracks.follow(heardTracks(game), this.#resumeAt);
    // At a fault, the map that names a track may still be missing.
    if (!game.fault) this.#resumeAt = {};
  }

  #positions(): TrackPositions | undefined {
    const positions = Object.entries(heardTracks(this.session.game)).flatMap(([channel, { id }]) => {
      const key = positionKey(channel, id);
      const seconds = this.#resumeAt[key] ?? this.#speakers?.tracks.position(channel, id);
      // Rounded up, so that an ended track stays at its end, and in binary, so that rounding again changes nothing.
      return seconds === undefined ? [] : [[key, Math.ceil(seconds * 64) / 64] as const];
    });
    return positions.length > 0 ? Object.fromEntries(positions) : undefined;
  }

  #titleTracks(): Record<string, WantedTrack> {
    const { page, options } = this.session.game.config.audio;
    return {
      "music:0": { id: page?.music ?? options.defaultMusic ?? "", atOnce: true },
      "ambient:0": { id: page?.ambient ?? "", atOnce: true },
    };
  }
}
