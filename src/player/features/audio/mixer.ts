import { own } from "../../../engine/records.ts";
import { getSetting } from "../../../engine/settings.ts";
import { assetPath } from "../../../format/asset_paths.ts";
import type { AudioFile } from "../../../format/config.ts";
import type { Session } from "../../session.ts";

export type Mode = "music" | "ambient" | "sound";

/** A file's options, with the game's defaults filled in. Times are in seconds. */
export type Playable = Required<Omit<AudioFile, "src" | "html5">> & { url: string };

/** The way to the speakers: a file's gain, then its mode's, then the master's. */
export class Mixer {
  readonly context: AudioContext = new AudioContext();
  readonly #gains: Record<Mode | "master", GainNode>;

  /** With `takesPaths`, a name that is no id is the path of a file. */
  constructor(readonly session: Session, readonly takesPaths = false) {
    const master = this.#gain(this.context.destination, 1);
    this.#gains = {
      master,
      music: this.#gain(master, 1),
      ambient: this.#gain(master, 1),
      sound: this.#gain(master, 1),
    };
    this.applyVolumes();
  }

  applyVolumes(): void {
    for (const [name, { gain }] of Object.entries(this.#gains)) {
      gain.value = Math.max(0, Number(getSetting(this.session.game, `${name}Volume`)) || 0);
    }
  }

  /** A new gain for one file. */
  input(mode: Mode, volume: number): GainNode {
    return this.#gain(this.#gains[mode], volume);
  }

  /** Undefined if the game has no such file. */
  find(id: string): Playable | undefined {
    const { config } = this.session.game;
    const { options, files } = config.audio;
    const preloaded = own(config.preload.audio?.assets, id) ?? (this.takesPaths && id);
    const file = own(files, id) ?? (preloaded ? { src: preloaded } : undefined);
    const url = file && this.session.assetUrl(assetPath(config, [file.src].flat()[0]));
    if (!url) return;
    const { musicFadeInTime: fadeInTime, musicFadeInDelay: fadeInDelay, musicFadeOutTime: fadeOutTime } = options;
    return { loop: false, volume: 1, rate: 1, fadeInTime, fadeInDelay, fadeOutTime, ...file, url };
  }

  #gain(output: AudioNode, gain: number): GainNode {
    const node = new GainNode(this.context, { gain });
    node.connect(output);
    return node;
  }
}
