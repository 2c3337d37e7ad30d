import type { Actor, Gesture, Stage, StageEffect } from "../../../engine/stage/state.ts";
import { addBox, addFilter } from "./elements.ts";
import { Glider, type Timing } from "./motions.ts";
import { Picture, type StageContext } from "./picture.ts";
import type { Painter } from "./transitions/painter.ts";

type Light = Pick<Stage, "tint" | "saturation">;

/** The offsets that each gesture passes through. */
const GESTURES: Record<Gesture, string[]> = {
  hop: ["0 -5cqh", "0 -6cqh", "0 -5cqh"],
  shake: ["-2cqh", "2cqh", "-1.5cqh", "1.5cqh", "-1cqh", "1cqh"],
  nod: ["0 2.5cqh", "0", "0 1.5cqh"],
};

interface Figure {
  element: HTMLElement;
  place: Glider;
  picture: Picture;
  /** How many animations keep it on the stage, even if the state has let it go. */
  holds: number;
}

const placeOf = ({ x, y, zoom, flipped }: Actor): string =>
  `translate(${x}cqw,${y}cqh) scale(${flipped ? -zoom : zoom},${zoom})`;

/** The standing characters, and the light on them. */
export class Cast {
  readonly #figures = new Map<string, Figure>();
  readonly #lit: HTMLElement;
  readonly #box: HTMLElement;
  readonly #tint: Glider;
  readonly #saturation: Glider;
  readonly #tintFilter: string;
  #stage?: Stage;

  constructor(readonly context: StageContext, parent: Element) {
    const multiply = addFilter(parent, "<feFlood /><feComposite in=SourceGraphic operator=arithmetic k1=1 />");
    this.#lit = addBox(parent, "light");
    this.#box = addBox(this.#lit, "cast");
    this.#tintFilter = multiply.css;
    this.#tint = new Glider(context.motions, multiply.steps[0], "floodColor");
    this.#saturation = new Glider(context.motions, this.#box, "filter");
  }

  show(stage: Stage, speaker: string | undefined): void {
    const { actors, tint = "#fff", saturation } = stage;
    const dimmed = this.context.session.game.config.stage?.listenerBrightness ?? 0.7;
    const isHere = actors.some(({ id }) => id === speaker);
    for (const [order, actor] of actors.entries()) {
      const { element, place, picture } = this.#figure(actor.id);
      place.jump(placeOf(actor));
      picture.cut(actor.image);
      element.style.zIndex = String(order);
      element.style.filter = isHere && actor.id !== speaker ? `brightness(${dimmed})` : "";
    }
    this.#tint.jump(tint);
    this.#saturation.jump(`saturate(${saturation})`);
    this.#stage = stage;
    this.#tidy();
  }

  change(effect: StageEffect & { what: "actor" }, painter?: Painter): void {
    const figure = this.#figure(effect.id);
    const done = this.#hold(figure);
    figure.place.jump(placeOf((effect.to ?? effect.from)!));
    figure.picture.cut(effect.from?.image);
    figure.picture.change(effect.to?.image, effect, painter, done);
  }

  move(effect: StageEffect & { what: "move" }): void {
    const figure = this.#figure(effect.id);
    const done = this.#hold(figure);
    figure.picture.cut(effect.to.image);
    figure.place.glide(placeOf(effect.from), placeOf(effect.to), effect, done);
  }

  gesture(id: string, name: Gesture, timing: Timing): void {
    const keyframes = ["0", ...GESTURES[name], "0"].map((translate) => ({ translate }));
    this.context.motions.play(this.#figure(id).picture.box, keyframes, timing);
  }

  relight(from: Light, to: Light, timing: Timing): void {
    this.#saturation.glide(`saturate(${from.saturation})`, `saturate(${to.saturation})`, timing);
    this.#tint.glide(from.tint ?? "#fff", to.tint ?? "#fff", timing, () => this.#tidy());
  }

  #hold(figure: Figure): () => void {
    figure.holds++;
    return () => {
      figure.holds--;
      // Later, because the scene that is being set up may still want the figure.
      queueMicrotask(() => this.#tidy());
    };
  }

  #tidy(): void {
    this.#lit.style.filter = this.#stage?.tint || this.#tint.finish ? this.#tintFilter : "";
    for (const [id, { element, holds }] of this.#figures) {
      if (holds || this.#stage?.actors.some((actor) => actor.id === id)) continue;
      element.remove();
      this.#figures.delete(id);
    }
  }

  #figure(id: string): Figure {
    if (!this.#figures.has(id)) {
      const element = addBox(this.#box, "actor");
      element.dataset.actor = id;
      const place = new Glider(this.context.motions, element, "transform");
      this.#figures.set(id, { element, place, picture: new Picture(this.context, element), holds: 0 });
    }
    return this.#figures.get(id)!;
  }
}
