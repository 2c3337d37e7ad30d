import type { Session } from "../../session.ts";
import { addBox } from "./elements.ts";
import { newImage } from "./loading.ts";
import type { Motions, Timing } from "./motions.ts";
import { crossfade, type Painter } from "./transitions/painter.ts";

/** What all parts of the stage share. */
export interface StageContext {
  session: Session;
  motions: Motions;
}

/** A place for one picture, or for two during a transition. */
export class Picture {
  readonly box: HTMLElement;
  #layer: HTMLElement;
  #name?: string;
  #finish?: () => void;

  constructor(readonly context: StageContext, parent: Element) {
    this.box = addBox(parent, "picture");
    this.#layer = addBox(this.box, "layer");
  }

  cut(name: string | undefined): void {
    if (name !== this.#name) this.#add(name).remove();
  }

  change(name: string | undefined, timing: Timing, painter: Painter = crossfade, done?: () => void): void {
    const from = this.#add(name);
    const { box } = this;
    const to = this.#layer;
    const end = new AbortController();
    const layers = { from, to, box, ended: end.signal };
    let draw: ReturnType<Painter>;
    try {
      draw = painter(layers);
    } catch (error) {
      console.warn(error);
      draw = crossfade(layers);
    }
    this.#finish = this.context.motions.drive(timing, draw, () => {
      to.style.cssText = "";
      box.replaceChildren(to);
      end.abort();
      done?.();
    });
  }

  /** Returns the layer that was shown until now. */
  #add(name: string | undefined): HTMLElement {
    this.#finish?.();
    const old = this.#layer;
    this.#name = name;
    this.#layer = addBox(this.box, "layer");
    if (name) this.#layer.append(newImage(this.context.session, name));
    return old;
  }
}
