/** The part that lets any code use what classes use: every entity's methods, hitboxes, `Engine` and `Keyboard`. */
import { Hitbox } from "../geometry/hitbox.ts";
import type { WorldPart } from "../part.ts";
import { activate } from "./active.ts";
import type { AnyClass } from "./adopt.ts";
import { addEntityMethods, giveHitbox } from "./entity_methods.ts";
import { Sprite } from "./renderer.ts";

export default function apiPart(): WorldPart {
  addEntityMethods();
  let hitboxEdits = Hitbox.edits;
  return {
    classes: () => ({ Hitbox, Sprite: Sprite as unknown as AnyClass }),
    describe: (_description, live) => activate(live),
    open(live) {
      activate(live);
      for (const entity of live.entities) {
        // A load restores the hitbox as a plain field, so the accessor is installed again.
        if (Object.hasOwn(entity, "hitbox") && entity.hitbox instanceof Hitbox) giveHitbox(entity, entity.hitbox);
      }
    },
    notice(live) {
      activate(live);
      if (hitboxEdits === Hitbox.edits) return;
      hitboxEdits = Hitbox.edits;
      for (const entity of live.entities) if (Object.hasOwn(entity, "hitbox")) live.moved(entity);
    },
    hear: (_event, live) => activate(live),
    step: activate,
  };
}
