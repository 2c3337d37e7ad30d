import { nextRandom } from "../../random.ts";
import { num } from "../arguments.ts";
import { defineClass, ObjectClass, type WrenClass } from "../classes.ts";
import { items, send, Sequence } from "../dispatch.ts";
import { fail } from "../errors.ts";
import { host } from "../host.ts";

interface Generator {
  seed: number;
}

/** At most this many numbers of a sequence are used for the seed, because the sequence may be endless. */
const SEED_NUMBERS = 16;

/** The engine's generator, on a seed of its own. */
function float(generator: Generator, from: unknown = 0, to: unknown = 1): number {
  const start = num(from, "Right operand");
  return start + nextRandom({ state: generator }) * (num(to, "Right operand") - start);
}

function int(generator: Generator, from: number, to: number): number {
  return Math.floor(float(generator, 0, num(to, "Right operand") - num(from, "Right operand"))) + from;
}

/** Moves `count` elements, chosen by chance, to the front. */
function shuffle(generator: Generator, list: unknown, count: number): void {
  const length = send(list, "count") as number;
  if (count > length) fail("Not enough elements to sample.");
  for (let at = 0; at < count; at++) send(list, "swap(_,_)", at, int(generator, at, length));
}

export const Random: WrenClass = defineClass<Generator>("Random", ObjectClass, {
  "init new()"() {
    this.seed = host.seed(this);
  },
  "init new(_)"(seed: unknown) {
    if (typeof seed === "number") seed = [seed];
    if (!send(seed, "is(_)", Sequence)) fail("Seed must be a number or a sequence of numbers.");
    if (send(seed, "isEmpty")) fail("Sequence cannot be empty.");
    this.seed = 0;
    for (const part of items(send(seed, "take(_)", SEED_NUMBERS))) {
      if (typeof part !== "number") fail("Sequence elements must all be numbers.");
      this.seed = int(this, 0, 2 ** 32) ^ part;
    }
  },
  "float()"() {
    return float(this);
  },
  "float(_)"(end: number) {
    return float(this, 0, end);
  },
  "float(_,_)"(start: number, end: number) {
    return float(this, start, end);
  },
  "int()"() {
    return int(this, 0, 2 ** 32);
  },
  "int(_)"(end: number) {
    return int(this, 0, end);
  },
  "int(_,_)"(start: number, end: number) {
    return int(this, start, end);
  },
  "sample(_)"(list: unknown) {
    return send(list, "[_]", int(this, 0, send(list, "count") as number || fail("Not enough elements to sample.")));
  },
  "sample(_,_)"(list: unknown, count: number) {
    const copy = [...items(list)];
    shuffle(this, copy, num(count, "Count"));
    return copy.filter((_, at) => at < count);
  },
  "shuffle(_)"(list: unknown) {
    shuffle(this, list, send(list, "count") as number);
  },
});
