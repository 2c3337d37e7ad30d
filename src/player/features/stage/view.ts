import type { Camera, Stage, StageEffect } from "../../../engine/stage/state.ts";
import type { Session } from "../../session.ts";
import { prefersStillness } from "../stillness.ts";
import { Cast } from "./cast.ts";
import { Distorter } from "./distortion.ts";
import { addBox } from "./elements.ts";
import { decoded, patiently } from "./loading.ts";
import { Glider, Motions } from "./motions.ts";
import { Overlays } from "./overlays.ts";
import { Picture } from "./picture.ts";
import { preparerOf } from "./transitions/mod.ts";
import type { Painter } from "./transitions/painter.ts";
import { shaking, Wobble } from "./wobble.ts";

/** The way from a point to the middle, in percent, as far as `most`. */
const shift = (at: number, most: number): number => Math.max(-most, Math.min(most, 50 - at));

function viewOf({ x, y, zoom, angle }: Camera): string {
  const toEdge = Math.abs(50 - 50 / zoom);
  return `rotate(${angle}deg) scale(${zoom}) translate(${shift(x, toEdge)}%,${shift(y, toEdge)}%)`;
}

/** A picture that is cropped to the stage keeps the point in it, at the same percent of the stage. */
const cropOf = ({ x, y }: Camera): string => `${50 - shift(x, 50)}% ${50 - shift(y, 50)}%`;

/** Draws the stage. Effects start animations, and then the state overrules whatever they would not end on. */
export class StageView {
  readonly #motions = new Motions();
  readonly #background: Picture;
  readonly #camera: Glider;
  readonly #crop: Glider;
  readonly #distorter: Distorter;
  readonly #cast: Cast;
  readonly #overlays: Overlays;
  readonly #shake: Wobble;
  /** The pictures of the newest scene, which the browser keeps for as long as they are held. */
  #pictures = new Map<string, Promise<unknown>>();
  #queue: Promise<unknown> = Promise.resolve();
  #hurries = 0;
  #closed = false;

  constructor(readonly session: Session, root: HTMLElement) {
    const context = { session, motions: this.#motions };
    const scenery = addBox(root, "scenery");
    this.#background = new Picture(context, scenery);
    this.#camera = new Glider(context.motions, this.#background.box, "transform");
    this.#crop = new Glider(context.motions, this.#background.box, "objectPosition");
    this.#distorter = new Distorter(context, scenery);
    this.#cast = new Cast(context, root);
    this.#overlays = new Overlays(context, root);
    // The whole viewport, so that a map or a screen under the stage shakes too.
    this.#shake = new Wobble(context.motions, shaking(root.parentElement!));
  }

  /** Shows a scene, after those before it, as soon as its pictures are decoded. */
  update(stage: Stage, speaker: string | undefined, effects: StageEffect[]): void {
    const { session } = this;
    const hurries = this.#hurries;
    const still = prefersStillness();
    // With reduced motion all is in its place at once, and pictures crossfade.
    if (still) effects = effects.filter((effect) => "transition" in effect || effect.what === "light");
    const painters = effects.map((effect) =>
      "transition" in effect && !still
        ? patiently(preparerOf(effect.transition.kind)?.(effect.transition, session))
        : undefined
    );
    const names = [stage.background, stage.distortion?.normalMap, ...effects.flatMap(picturesOf)]
      .concat([...stage.actors, ...stage.overlays].map(({ image }) => image));
    this.#pictures = new Map(
      names.flatMap((name) => name ? [[name, this.#pictures.get(name) ?? patiently(decoded(session, name))]] : []),
    );
    const ready = Promise.all([Promise.all(painters), this.#queue, ...this.#pictures.values()]);
    this.#queue = ready.then(([painters]) => {
      if (this.#closed) return;
      if (hurries === this.#hurries) effects.forEach((effect, index) => this.#start(effect, painters[index]));
      this.#background.cut(stage.background);
      this.#camera.jump(viewOf(stage.camera));
      this.#crop.jump(cropOf(stage.camera));
      this.#distorter.set(still ? undefined : stage.distortion);
      this.#cast.show(stage, speaker);
      this.#overlays.loop(stage.overlays, still);
      this.#shake.jump(still ? 0 : stage.shake);
      // A speech bubble looks for its character as it renders.
      if (stage.actors.length > 0) session.render();
    }).catch(reportError);
  }

  /** Ends all animations, also those that still wait for their pictures. */
  hurry(): void {
    this.#hurries++;
    this.#motions.finish();
  }

  close(): void {
    this.#closed = true;
    this.hurry();
    this.#shake.jump(0);
    this.#distorter.set(undefined);
    this.#overlays.loop([], true);
  }

  #start(effect: StageEffect, painter: Painter | undefined): void {
    switch (effect.what) {
      case "background":
        this.#background.cut(effect.from);
        return this.#background.change(effect.to, effect, painter);
      case "camera":
        this.#crop.glide(cropOf(effect.from), cropOf(effect.to), effect);
        return this.#camera.glide(viewOf(effect.from), viewOf(effect.to), effect);
      case "distortion":
        return this.#distorter.set(effect.to, effect);
      case "actor":
        return this.#cast.change(effect, painter);
      case "move":
        return this.#cast.move(effect);
      case "gesture":
        return this.#cast.gesture(effect.id, effect.name, effect);
      case "light":
        return this.#cast.relight(effect.from, effect.to, effect);
      case "overlay":
        return this.#overlays.playOnce(effect.overlay, effect.ms);
      case "shake":
        this.#shake.jump(effect.from);
        return this.#shake.glide(effect.to, effect, effect.peak);
    }
  }
}

function picturesOf(effect: StageEffect): (string | undefined)[] {
  if (effect.what === "background") return [effect.from, effect.to];
  if (effect.what === "actor" || effect.what === "move") return [effect.from?.image, effect.to?.image];
  return effect.what === "overlay" ? [effect.overlay.image] : [];
}
