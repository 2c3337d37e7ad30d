/** The reverse of `WrenWriter`. */
import { own } from "../../../values/records.ts";
import type { Dictionary, Value } from "../../../state.ts";
import { giveHitbox } from "../../classes/entity_methods.ts";
import { Entity } from "../../entities/entity.ts";
import { FieldReader, KIND } from "../../entities/fields.ts";
import { Hitbox } from "../../geometry/hitbox.ts";
import { flattened, type Keeping } from "./keeping.ts";

export class WrenReader extends FieldReader {
  readonly #inTurn = flattened();
  readonly #elsewhere = new Map<string, object>();

  /** Puts the module variables and static fields as the state has them. */
  constructor(readonly keeping: Keeping) {
    super(keeping.live);
    const changes = {};
    this.assign(changes, this.live.world.wren ?? {});
    keeping.origins.restore();
    keeping.origins.apply(changes);
  }

  override assign(target: object, fields: Dictionary): void {
    this.#inTurn(() => {
      if (target instanceof Entity && !Object.hasOwn(target, "key")) giveHitbox(target, Hitbox.NO_HIT);
      super.assign(target, fields);
    });
  }

  override read(stored: Value): unknown {
    if (typeof stored !== "object" || !stored) return stored;
    const { live, origins, functions, homes, standIns } = this.keeping;
    const value = stored as Dictionary;
    const kind = own(value, KIND);
    if (kind === "origin") {
      return origins.named.get(value.name as string) ?? [...functions].find(([, name]) => name === value.name)?.[0] ??
        null;
    }
    const isElsewhere = kind === "entity" && value.map !== live.name && own(live.world.maps, value.map as string);
    const made = isElsewhere ? this.#standIn(value) : kind === "function" ? lostFunction() : super.read(stored);
    if (made && (isElsewhere || kind === "function")) standIns.set(made, value);
    else if (made && kind !== "entity") homes.set(made, value);
    return made;
  }

  /** An entity of another map, as it was left there. */
  #standIn({ map, id, class: name }: Dictionary): object | null {
    const type = own(this.live.classes, name as string);
    const fields = own(this.live.world.maps[map as string].entities, id as string);
    const key = `${map} ${id}`;
    if (type && fields && !this.#elsewhere.has(key)) {
      this.#elsewhere.set(key, Object.create(type.prototype));
      this.assign(this.#elsewhere.get(key)!, fields);
    }
    return this.#elsewhere.get(key) ?? null;
  }
}

function lostFunction(): () => never {
  return () => {
    throw new Error("This function was lost in a save. Make it in a constructor or at the top of a module.");
  };
}
