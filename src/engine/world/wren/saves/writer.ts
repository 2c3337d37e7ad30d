/** Adds to the engine's fields what Wren's may hold: classes, functions, and objects that modules and maps share. */
import { put } from "../../../values/records.ts";
import type { Dictionary, Value } from "../../../state.ts";
import { Entity, PLACEMENT } from "../../entities/entity.ts";
import { FieldWriter, KIND } from "../../entities/fields.ts";
import { reportFailure } from "../../events/guard.ts";
import { CONSTRUCTED, flattened, type Keeping } from "./keeping.ts";
import { refill } from "./origins.ts";

export class WrenWriter extends FieldWriter {
  readonly #written = new Map<object, Value>();
  readonly #inTurn = flattened();
  /** The file and the name of the field that is being written. */
  #place: [file: string | undefined, field: string] = [undefined, ""];

  constructor(readonly keeping: Keeping, readonly fileOf: (name: string) => string | undefined) {
    super(keeping.live);
    const stored: Dictionary = this.live.world.wren = {};
    for (const [name, change] of Object.entries(keeping.origins.changes())) {
      this.#place = [fileOf(name), "a variable"];
      put(stored, name, this.write(change));
    }
  }

  override changesOf(entity: Entity): Dictionary | undefined {
    if (!(CONSTRUCTED in entity)) return super.changesOf(entity);
    const file = this.fileOf(entity.type ?? "");
    this.#place = [file, `a field of ${entity.type}`];
    const changes = super.changesOf(entity)!;
    for (const [key, value] of Object.entries(entity)) {
      this.#place = [file, `the field ${key}`];
      if (typeof value === "function") put(changes, key, this.write(value));
    }
    return changes;
  }

  override write(value: unknown): Value {
    if (Object(value) !== value) return value as Value;
    const [object, { live, origins, functions, homes, standIns }] = [value as object, this.keeping];
    const name = origins.names.get(object) ?? functions.get(object);
    if (name) return { [KIND]: "origin", name };
    const known = standIns.get(object) ?? this.#written.get(object);
    if (known) return known;
    if (typeof value === "function") {
      this.#report("a function. Make it in a constructor or at the top of a module.");
      return { [KIND]: "function" };
    }
    const placement = value instanceof Entity ? value[PLACEMENT] : undefined;
    if (placement?.space === live && !placement.isGone) {
      return { [KIND]: "entity", id: placement.baked.id, map: live.name, class: live.nameOfClass(object) };
    }
    if (value instanceof Set || value instanceof Date || (placement && !(CONSTRUCTED in object))) {
      return super.write(value);
    }
    const home = homes.get(object) ?? (Array.isArray(value) ? [] : {});
    homes.set(object, home);
    this.#written.set(object, home);
    this.#inTurn(() => this.#fill(home, object));
    return home;
  }

  #report(what: string): void {
    reportFailure(this.live.game, this.#place[0], "saving", `${this.#place[1]} holds ${what}`);
  }

  #fill(home: Dictionary | Value[], object: object): void {
    if (Array.isArray(home)) {
      home.length = 0;
      for (const item of object as unknown[]) home.push(this.write(item));
    } else if (object instanceof Map) {
      Object.assign(home, { [KIND]: "Map", items: [...object].map((pair) => pair.map((part) => this.write(part))) });
    } else {
      const fields: Dictionary = {};
      // An entity that was removed can still be asked for its fields.
      const all = object instanceof Entity ? { ...object, x: object.x, y: object.y } : object;
      for (const [key, value] of Object.entries(all)) put(fields, key, this.write(value));
      const kind = this.live.nameOfClass(object);
      if (!kind && "wrenClass" in object) {
        this.#report(`an instance of ${object.constructor.name}. Define that class at the top of a module.`);
      }
      refill(home, Object.entries(kind || Object.hasOwn(fields, KIND) ? { [KIND]: kind ?? "plain", fields } : fields));
    }
  }
}
