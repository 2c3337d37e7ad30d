import "./list.ts";
import "./num.ts";
import "./string.ts";
import { ClassClass, ObjectClass, type WrenClass } from "../classes.ts";
import { Bool, Fn, List, MapClass, Null, Num, Range, Sequence, StringClass } from "../dispatch.ts";
import { MapEntry } from "./map.ts";
import { ClassAttributes, Fiber, System } from "./object.ts";
import { Random } from "./random.ts";
import { VIEWS } from "./sequence.ts";

/** By name. Every module sees them without an import, except `Random`. */
export const CORE_CLASSES: Record<string, WrenClass> = {
  ...VIEWS,
  ...Object.fromEntries(
    [ObjectClass, ClassClass, Bool, Null, Num, Fn, Sequence, StringClass, List, MapClass, MapEntry, Range]
      .concat(System, Fiber, ClassAttributes, Random).map((type) => [type.name, type]),
  ),
};
