/** What the reader and the writer of one open map share. */
import type { Dictionary, Value } from "../../../state.ts";
import type { LiveMap } from "../../live_map.ts";
import type { Contents, Origins } from "./origins.ts";

/** The field of a Wren entity whose constructor has run. */
export const CONSTRUCTED = "$constructed";

export interface Keeping {
  live: LiveMap;
  origins: Origins;
  /** What those held when another map took them over. */
  aside?: Map<object, Contents>;
  /** The functions that the entities' constructors have made, each named by the way to it. */
  functions: Map<object, string>;
  /** Where each object is in the state. It is written there again, since other maps' entities may refer to it. */
  homes: WeakMap<object, Dictionary | Value[]>;
  /** What stands for an entity of another map, or for a function that was lost, and how that is stored. */
  standIns: WeakMap<object, Dictionary>;
}

/** Runs nested work after the work that asks for it, so that a long chain of objects overflows no stack. */
export function flattened(): (work: () => void) => void {
  const queue: (() => void)[] = [];
  return (work) => {
    if (queue.push(work) > 1) return;
    for (const next of queue) next();
    queue.length = 0;
  };
}
