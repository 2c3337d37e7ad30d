/** The autosave, which the first line needs. What reads saves is in the lazy chunk. */
import type { Save } from "../../format/save.ts";
import type { Store } from "./store.ts";

/** What a playthrough adds to each of its saves. */
export interface Marks extends Pick<Save, "name" | "picture"> {
  /** Tells one playthrough from another. */
  run?: number;
  /** The label at which its page starts the game, unless that is the game's own start. */
  start?: string;
}

/** How many seconds into its file each track is, by `mode:channel:id`. Only the speakers know, so it is not state. */
export type TrackPositions = Record<string, number | undefined>;

export interface StoredSave extends Save, Marks {
  positions?: TrackPositions;
  /** On an autosave that the player stepped back from and did not return to: how much play time they undid. */
  undone?: number;
}

/** A slot is named `auto-N`, `slot-N` or `quick`. An empty one has neither a save nor a fault. */
export interface Slot {
  id: string;
  save?: StoredSave;
  fault?: "damaged" | "newer";
}

/** The slots of one game. Each playthrough autosaves to a slot of its own, so starting one destroys nothing. */
export class Saves {
  /** The slot that the running game autosaves to. */
  home?: string;
  marks: Marks = {};
  /** Set when another tab has written to `home`, and this one has moved on to a new slot. */
  moved = false;
  /** Set when a load was unsure of the place, until the player dismisses the notice of this name. */
  doubt?: "placeGuessed" | "placeLost";
  /** The save about which the `restart` dialog asks. */
  slotInQuestion?: Slot;
  /** Set in a game with audio. */
  positions?: () => TrackPositions | undefined;
  /** What storage held in `home` when this tab last looked. */
  #seen: string | null = null;

  constructor(readonly store: Store, readonly start?: string) {}

  /** Sends the autosaves from now on to a slot, or else to a new one. */
  adopt(home: string | undefined, marks: Marks): void {
    this.home = home;
    this.marks = { ...marks, start: this.start };
    this.#seen = home ? this.store.stored(home) : null;
  }

  /** Whether no other tab has written to `home`. */
  get isUntouched(): boolean {
    const stored = this.home && this.store.stored(this.home);
    return !stored || stored === this.#seen;
  }

  /** Returns whether the save is now in storage. */
  autosave(save: Save): boolean {
    const { store } = this;
    if (!this.isUntouched) {
      this.moved = true;
      store.memory.delete(this.home!);
      this.home = undefined;
    }
    this.home ??= store.freeName("auto");
    return this.#write({ ...save, ...this.marks });
  }

  /** Brings the autosave's track positions up to date. Its time stays, so closing a tab does not change Continue. */
  notePositions(): void {
    const { home, store } = this;
    if (home && this.#seen && !store.failing && store.stored(home) === this.#seen) this.#write(JSON.parse(this.#seen));
  }

  #write(save: StoredSave): boolean {
    const text = JSON.stringify({ ...save, positions: this.positions?.() });
    const written = this.store.put(this.home!, text);
    if (written) this.#seen = text;
    return written;
  }
}
