import { isHotkey } from "../input/hotkeys.ts";
import type { Session } from "../session.ts";

/** Long enough for a shortcut such as Ctrl+C, or a tap, to skip nothing. */
const HOLD_MS = 400;

/** Skips for as long as Control, a gamepad's button or a finger is held. */
export class Hold {
  #timer?: ReturnType<typeof setTimeout>;
  #skips = false;

  constructor(readonly session: Session) {
    addEventListener("keydown", (event) => this.#onKey(event), true);
    addEventListener("keyup", ({ key }) => key === "Control" && this.set(false), true);
    addEventListener("pointerdown", ({ pointerType, isPrimary, target }) => {
      const onStory = (target as Element).closest?.(".game") && !(target as Element).closest("button, a, input");
      this.set(pointerType === "touch" && isPrimary && Boolean(onStory) && session.game.running);
    }, true);
    for (const type of ["pointerup", "pointercancel", "wheel", "blur"]) addEventListener(type, () => this.set(false));
    for (const type of ["contextmenu", "selectstart"]) {
      addEventListener(type, (event) => this.#timer !== undefined && event.preventDefault());
    }
  }

  #onKey({ key, repeat, target }: KeyboardEvent): void {
    // A key in a text field belongs to the field.
    if (!repeat) this.set(key === "Control" && isHotkey({ target } as KeyboardEvent));
  }

  set(isHeld: boolean): void {
    if (isHeld) {
      this.#timer ??= setTimeout(() => {
        this.#skips = true;
        this.resume();
      }, HOLD_MS);
      return;
    }
    clearTimeout(this.#timer);
    if (this.#skips) this.session.emit({ type: "pace" });
    [this.#timer, this.#skips] = [undefined, false];
  }

  /** A choice ends the skipping, and a hold that outlasts it takes it up again. */
  resume(): void {
    if (this.#skips) this.session.emit({ type: "pace", pace: "skip" });
  }
}
