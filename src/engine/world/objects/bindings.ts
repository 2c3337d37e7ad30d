/** The part for properties named `@field`, which follow a path in the game's state. */
import { parsePath, type Path } from "../../interpreter/path.ts";
import { type Entity, fieldsOf, PLACEMENT } from "../entities/entity.ts";
import type { LiveMap } from "../live_map.ts";
import type { WorldPart } from "../part.ts";
import { readContext } from "./context.ts";

interface Binding {
  entity: Entity;
  field: string;
  path: Path;
  negations: number;
}

export function parseBinding(text: unknown): Pick<Binding, "path" | "negations"> | undefined {
  const [, marks, name] = /^([\s!]*)\$?([^]*)$/.exec(String(text).trim())!;
  const path = parsePath(name);
  return path && { path, negations: marks.split("!").length - 1 };
}

/** Returns whether the field changed. The value also becomes the entity's starting value, so that it is not saved. */
function follow({ game }: LiveMap, { entity, field, path, negations }: Binding): boolean {
  const [fields, start] = [fieldsOf(entity), entity[PLACEMENT].fields];
  let value = readContext(game, path);
  if (/^(hidden|solid|visible|foreground|outlined)$/.test(field)) value = Boolean(value);
  for (let left = negations; left > 0; left--) value = !value;
  if (/^(x|y|opacity)$/.test(field) && !Number.isFinite(value)) return false;
  start[field] = value;
  if (Object.is(fields[field], value)) return false;
  fields[field] = value;
  return true;
}

export default (): WorldPart => {
  const bound = new WeakMap<LiveMap, Binding[]>();
  return {
    describe({ baked }, live, entity) {
      if (!bound.has(live)) bound.set(live, []);
      for (const [name, text] of Object.entries(baked.properties ?? {})) {
        const binding = name[0] === "@" && parseBinding(text);
        if (binding) bound.get(live)!.push({ ...binding, entity, field: name.slice(1) });
      }
    },
    open: (live) => bound.get(live)?.forEach((binding) => follow(live, binding)),
    notice: (live) => bound.get(live)?.forEach((binding) => follow(live, binding) && live.render(binding.entity)),
  };
};
