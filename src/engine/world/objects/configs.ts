/** The part for `objects/NAME/config`. */
import type { Looks } from "../../../format/map/object_looks.ts";
import { own } from "../../values/records.ts";
import { type Entity, PLACEMENT } from "../entities/entity.ts";
import type { LoadModule, WorldPart } from "../part.ts";
import { isLandmark } from "./landmark.ts";
import { addSprite, type Animated, drawLayers, drawSheets, startAnimation } from "./sprite.ts";

export interface ObjectType {
  /** From the game folder. */
  file: string;
  /** What each entity of the type starts with, unless Tiled says otherwise. */
  fields: Record<string, unknown>;
  /** The labels and the `state` of a config that is data. Absent for a module. */
  data?: Record<string, unknown>;
  looks: Looks;
}

/** A module's config: its default export, its named exports or `module.exports`. */
export function configOf(load: LoadModule, file: string): Record<string, unknown> {
  const exported = load(file);
  return (exported?.default ?? exported) as Record<string, unknown>;
}

export default (types: Record<string, ObjectType>, load: LoadModule): WorldPart => {
  const player = own(types, "player")?.looks;
  const typeOf = (entity: Entity) => own(types, entity[PLACEMENT].fields.type as string);
  return {
    describe(description, _, entity) {
      const { fields, handlers, baked } = description;
      const type = own(types, fields.type as string);
      if (!type) return;
      const { file, data, looks } = type;
      const config = data ?? configOf(load, file);
      const table = { ...config, ...config.events as object };
      const stated = baked.properties ?? {};
      // An object blocks, unless it is there to be walked into.
      const isZone = "onEnter" in table || handlers.some(({ table }) => table.onEnter);
      for (
        const [name, value] of Object.entries({ solid: fields.solid || !(isZone || stated.symbol), ...type.fields })
      ) {
        if (!(name in stated || (name === "solid" && "collision" in stated))) fields[name] = value;
      }
      fields.state = config.state ?? {};
      handlers.push({ file, table });
      if (looks.layers.length > 0) description.draw = drawSheets(looks);
      if (looks.layers.length > 0 || !("sprite" in fields)) addSprite(entity, looks);
    },
    open(live) {
      for (const entity of live.listeners("render")) live.render(entity);
    },
    added: (entity, live) => live.render(entity),
    // A handler function also gets interactions with other objects, so those become usable too.
    isUsable: (entity, live) => isLandmark(entity) && live.listeners("onPlayerDidInteract").some(typeOf),
    animate(live, actor, name) {
      const looks = actor === live.player ? player : typeOf(actor as Entity)?.looks;
      return own(looks?.animations, name) && startAnimation(live, actor as Animated, looks!, name);
    },
    drawPlayer(live, pen, x, y) {
      const actor = live.player as Animated;
      const isAnimated = Object.values(actor.$layers ?? {}).some(({ name = "", start = 0, loop }) =>
        loop || pen.time < start + (own(player?.animations, name)?.ms ?? 0)
      );
      if (!player?.layers.length || (live.map.player.sprites && !isAnimated)) return false;
      const [{ width, height }] = player.layers;
      drawLayers(pen, actor, player, { matrix: [1, 0, 0, 1, -width / 2, -live.map.player.hitbox.y - height], x, y });
      return true;
    },
  };
};
