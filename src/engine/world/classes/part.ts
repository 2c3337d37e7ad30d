/** Entity classes and level classes. */
import type { BakedObject } from "../../../format/map/baked_map.ts";
import { own } from "../../values/records.ts";
import { Entity, mapOf } from "../entities/entity.ts";
import { type Draw, drawBaked } from "../entities/pen.ts";
import { guard } from "../events/guard.ts";
import type { LiveMap } from "../live_map.ts";
import { noticeZones } from "../movement/walking.ts";
import type { LoadModule, WorldPart } from "../part.ts";
import { activate } from "./active.ts";
import { adopt, type AnyClass, instantiate } from "./adopt.ts";
import { castOf } from "./cast.ts";
import { ENTITY_METHODS, LEVEL_ID } from "./entity_methods.ts";
import { inputOf, resetInput } from "./input.ts";
import { Level } from "./level.ts";
import { usePen } from "./renderer.ts";

/** The file of each module, by the name that `Module::Class` has for it. */
export type ClassModules = Record<string, string>;

const LEVEL_FIELDS = { has_player: true, camera: null, draw_margin: 128 };

export default function classesPart(modules: ClassModules, load: LoadModule): WorldPart {
  const classes: Record<string, AnyClass> = {};
  const files = new Map<Entity, string | undefined>();
  let isLoaded = false;

  function loadClasses({ game }: LiveMap): void {
    if (isLoaded) return;
    isLoaded = true;
    for (const [module, file] of Object.entries(modules)) {
      for (const [name, value] of Object.entries(guard(game, file, "loading", () => load(file)) ?? {})) {
        if (typeof value === "function" && value.prototype) classes[`${module}::${name}`] = value as AnyClass;
      }
    }
  }

  /** Passes on to the engine whatever class code may have changed. */
  function notice(live: LiveMap): void {
    activate(live);
    const cast = castOf(live);
    live.hasPlayer = cast.level.has_player;
    live.drawMargin = cast.level.draw_margin;
  }

  return {
    objects: (map) => [levelObject(map.class)],
    classes: () => classes,
    construct(baked, live) {
      activate(live);
      loadClasses(live);
      const isLevel = baked.id === LEVEL_ID;
      const type = own(classes, baked.class ?? "");
      const file = own(modules, baked.class?.split("::")[0] ?? "");
      const { game } = live;
      const { seed } = game.state;
      let entity = type && guard(game, file, "constructor", () => instantiate(type, isLevel ? Level : Entity));
      // Constructors run again at each load. The seed is restored, so that their random numbers are not drawn twice.
      if (live.saved.parts.created && !inputOf(live)) game.state.seed = seed;
      if (isLevel) entity ??= new Level();
      if (entity) files.set(entity, file);
      return entity;
    },
    describe(description, live, entity) {
      if (!files.has(entity)) return;
      const file = files.get(entity);
      files.delete(entity);
      if (entity instanceof Level) Object.assign(description.fields, LEVEL_FIELDS);
      adopt(entity, description, file);
      description.draw = drawInstance;
      castOf(live).join(entity, file);
    },
    open(live) {
      const cast = castOf(live);
      for (const entity of cast.files.keys()) {
        if (entity.id >= LEVEL_ID && !cast.created.has(entity.id)) cast.awaitingCreate.add(entity);
      }
      if (!inputOf(live)) resetInput(live);
      notice(live);
    },
    notice(live) {
      activate(live);
      castOf(live).runPendingCreates();
      notice(live);
    },
    hear(_event, live) {
      activate(live);
      castOf(live).runPendingCreates();
    },
    close(live) {
      activate(live);
      const cast = castOf(live);
      cast.call(cast.level, "destroy");
      resetInput(live);
    },
    removing: (entity, live) => castOf(live).leave(entity),
    isAwake(live) {
      const { level, updaters } = castOf(live);
      return level.update !== Level.prototype.update || level.pre_frame !== Level.prototype.pre_frame ||
        (level.update_enabled && updaters.some((entity) => entity.update_enabled));
    },
    step(live) {
      activate(live);
      const cast = castOf(live);
      cast.hasUpdated = false;
      cast.call(cast.level, "pre_frame");
      cast.call(cast.level, "update");
      cast.updateEntities();
      const { pressed, released } = inputOf(live)!;
      pressed.length = released.length = 0;
      noticeZones(live);
    },
    focus: (live) => castOf(live).level.camera ?? undefined,
    drawPlayer: (live) => !live.hasPlayer,
    drawOver: (live, pen) => drawInstance(castOf(live).level, pen, 0, 0),
  };
}

function levelObject(className: string | undefined): BakedObject {
  const box = { x: 0, y: 0, width: 0, height: 0 };
  return { id: LEVEL_ID, class: className, layer: -1, x: 0, y: 0, box, shapes: [], hidden: true };
}

const drawInstance: Draw = (entity, pen, x, y) => {
  if (entity.draw === ENTITY_METHODS.draw && !("sprite" in entity)) return drawBaked(entity, pen, x, y);
  const live = mapOf(entity);
  const { state } = live.game;
  const { seed } = state;
  activate(live);
  if (entity instanceof Level) usePen(pen);
  else usePen(pen, x - entity.x, y - entity.y);
  castOf(live).call(entity, "draw");
  usePen();
  // The seed is restored, so that the game does not depend on how often frames are drawn.
  state.seed = seed;
};
