/** Commands that call a label for each element. They keep their place in the frame, so a callback can pause. */
import type { Game } from "../../game.ts";
import { call } from "../../interpreter/call.ts";
import { AGAIN } from "../../interpreter/interpret.ts";
import type { CallFrame, Value } from "../../state.ts";
import { expectArray, expectObject } from "../../values/expect.ts";
import type { CommandGroup } from "../table.ts";

type Loop = NonNullable<CallFrame["loop"]>;

interface Walk {
  items: () => Value[];
  /** The result of an empty loop. */
  start?: Value;
  args: (item: Value, loop: Loop) => Value[];
  /** Works the callback's result into `loop.total`. Gives true to stop early. */
  take?: (loop: Loop, item: Value) => boolean | void;
}

function walk(game: Game, label: string, extra: Value[], { items, start, args, take }: Walk): Value | typeof AGAIN {
  const frame = game.frame!;
  // The label is loaded first, so that no step below is ever repeated.
  game.program.label(label);
  const loop = frame.loop ??= { items: items(), index: -1, total: start };
  const stop = loop.index >= 0 && take?.(loop, loop.items[loop.index]);
  if (stop || ++loop.index >= loop.items.length) {
    frame.loop = undefined;
    return loop.total;
  }
  call(game, label, [...args(loop.items[loop.index], loop), ...extra]);
  return AGAIN;
}

function overArray(list: Value[], start: Value, take: Walk["take"]): Walk {
  return { items: () => expectArray(list), start, args: (item, { index }) => [item, index, list], take };
}

/** Stops at the first element for which the test `passes` or fails, with a result made from it. */
function searchArray(list: Value[], passes: boolean, none: Value, found: (item: Value, index: number) => Value): Walk {
  return overArray(list, none, (loop, item) => {
    if ((loop.returned === true) !== passes) return false;
    loop.total = found(item, loop.index);
    return true;
  });
}

type Looping = (game: Game, list: Value[], label: string, ...extra: Value[]) => Value | typeof AGAIN;

export const forOf: Looping = (game, list, label, ...extra) =>
  walk(game, label, extra, {
    items: () => Array.isArray(list) ? list : Object.values(expectObject(list)),
    args: (item) => [item],
  });

export const forIn: Looping = (game, thing, label, ...extra) =>
  walk(game, label, extra, {
    items: () => Object.keys(expectObject(thing)),
    args: (key) => [key, expectObject(thing)[key as string]],
  });

export const find: Looping = (game, list, label, ...extra) =>
  walk(game, label, extra, searchArray(list, true, null, (item) => item));

export const findIndex: Looping = (game, list, label, ...extra) =>
  walk(game, label, extra, searchArray(list, true, -1, (_, index) => index));

export const some: Looping = (game, list, label, ...extra) =>
  walk(game, label, extra, searchArray(list, true, false, () => true));

export const every: Looping = (game, list, label, ...extra) =>
  walk(game, label, extra, searchArray(list, false, true, () => false));

export const filter: Looping = (game, list, label, ...extra) => {
  const keep: Walk["take"] = ({ returned, total }, item) => {
    if (returned === true) (total as Value[]).push(item);
  };
  return walk(game, label, extra, overArray(list, [], keep));
};

export const map: Looping = (game, list, label, ...extra) =>
  walk(game, label, extra, overArray(list, [], ({ returned, total }) => void (total as Value[]).push(returned)));

export const reduce: Looping = (game, list, label, start, ...extra) =>
  walk(game, label, extra, {
    ...overArray(list, start, (loop) => void (loop.total = loop.returned)),
    args: (item, { total, index }) => [total, item, index, list],
  });

export const loopCommands: CommandGroup = {
  title: "Loops",
  module: import.meta.url,
  commands: {
    for_of: { run: forOf, params: ["list: array", "label", "...extra: any"], doc: "Calls `label element extra…`." },
    for_in: { run: forIn, params: ["thing: object", "label", "...extra: any"], doc: "Calls `label key value extra…`." },
    array_map: {
      run: map,
      params: ["list: array", "label", "...extra: any"],
      doc: "The results of `label element index list extra…`. The commands below call their label likewise.",
    },
    array_filter: {
      run: filter,
      params: ["list: array", "label", "...extra: any"],
      doc: "The elements that pass, which means that the label returns exactly `true`.",
    },
    array_find: { run: find, params: ["list: array", "label", "...extra: any"], doc: "The first element to pass." },
    array_find_index: { run: findIndex, params: ["list: array", "label", "...extra: any"], doc: "Its index, or -1." },
    array_some: { run: some, params: ["list: array", "label", "...extra: any"], doc: "Whether one passes." },
    array_every: { run: every, params: ["list: array", "label", "...extra: any"], doc: "Whether all pass." },
    array_reduce: {
      run: reduce,
      params: ["list: array", "label", "start: any", "...extra: any"],
      doc: "The last result of `label total element index list extra…`.",
    },
  },
};
