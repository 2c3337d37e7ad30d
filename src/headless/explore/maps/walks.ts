/** The moves on a map: the shortest walk to each thing that can happen, so that where the player stands is no state. */
import type { CodeFacts } from "../../../build/source/code/code_facts.ts";
import { stringsIn } from "../../../build/source/data/walk.ts";
import type { Game } from "../../../engine/game.ts";
import { type Button, canWalk, type LiveMap, openedMap, sleepTime } from "../../../engine/world/mod.ts";
import { DIRECTIONS } from "../../../engine/world/movement/touch.ts";
import type { BakedMap, Facing } from "../../../format/map/baked_map.ts";
import { type Input, PRESSES } from "../../answers.ts";
import type { Move, Moves } from "../moves.ts";
import { type Stand, Terrain } from "./terrain.ts";

const FACINGS = Object.keys(DIRECTIONS) as Facing[];
const PRESS = Object.fromEntries(PRESSES.map((press) => [press.toLowerCase(), { press }]));
const WAITS: Move[] = [{ inputs: [{ wait: 1000 }] }, { inputs: [{ wait: 10_000 }] }];
/** A walk is looked for among this many spots. */
const MOST_SPOTS = 100_000;

/** The handlers that can run after a step that touches nothing. */
const STEP_HANDLERS = ["onTurn", "onInput", "onScreenEnter", "onScreenLeave"];

interface Stop {
  at: Stand;
  facing: Facing;
  before?: Stop;
}

export class Walks {
  readonly #hearsSteps = new WeakMap<BakedMap, boolean>();
  /** Whether the number of the turn can make a difference. */
  readonly countsTurns: boolean;
  /** Whether the game's code may hear steps on any map. */
  readonly #codeHearsSteps: boolean;

  /** A string counts like a name, since it may be used as a key. */
  constructor({ names, strings, usedProperties }: CodeFacts) {
    this.countsTurns = usedProperties.has("turn") || strings.has("turn");
    this.#codeHearsSteps = this.countsTurns || STEP_HANDLERS.some((name) => names.has(name) || strings.has(name));
  }

  /** Whether a step that touches nothing does nothing, so that only the region that the player is in matters. */
  isQuiet(game: Game): boolean {
    const live = canWalk(game) && openedMap(game);
    if (!live || !live.hasPlayer) return false;
    const { map } = live;
    if (!this.#hearsSteps.has(map)) {
      // JSON drops the handlers that a map leaves undefined, and a property such as `@onTurn` binds one.
      const words = stringsIn(JSON.parse(JSON.stringify(map))).map((word) => word.replace(/^@/, ""));
      this.#hearsSteps.set(map, this.#codeHearsSteps || words.some((word) => STEP_HANDLERS.includes(word)));
    }
    return !map.movement || !this.#hearsSteps.get(map);
  }

  from(game: Game): Moves {
    const live = openedMap(game);
    if (!live) return { moves: [] };
    const isTimed = sleepTime(live) < Infinity;
    const presses = canWalk(game) ? PRESSES.map((press: Button) => ({ inputs: [{ press }] })) : [];
    const found: Moves = this.isQuiet(game) ? flood(live) : { moves: presses };
    if (!isTimed && live.hasPlayer) return found;
    // Code that runs by itself may read the keys, or mind where the player is.
    const moves = [...found.moves, ...found.region ? presses : [], ...WAITS];
    return { ...found, moves, sampled: "time on maps" };
  }
}

function flood(live: LiveMap): Moves {
  const { map, player } = live;
  const terrain = new Terrain(live);
  const start: Stop = { at: terrain.standAt(player), facing: player.facing };
  const stops = [start];
  const region = new Set([start.at.spot]);
  const moves = new Map<string, Move>();
  const offer = (aim: string, stop: Stop, ...last: Input[]): void => {
    if (!moves.has(aim)) moves.set(aim, { inputs: [...pressesTo(stop), ...last], aim });
  };
  const offerAction = (stop: Stop, target?: number): void => {
    if (target !== undefined) offer(`use ${target} ${map.movement ? stop.facing : ""}`, stop, PRESS.action);
  };
  offerAction(start, terrain.targetAt(player, player.facing));
  for (const before of stops) {
    for (const facing of FACINGS) {
      const { to, event, target } = terrain.wayFrom(before.at, facing);
      const stop = { at: to, facing, before };
      if (event) offer(event, stop);
      offerAction(stop, target);
      if (event || region.has(to.spot) || region.size >= MOST_SPOTS) continue;
      region.add(to.spot);
      stops.push(stop);
    }
  }
  const sampled = !map.movement ? "positions on free maps" : region.size >= MOST_SPOTS ? "very large maps" : undefined;
  return { moves: [...moves.values()], region, sampled };
}

function pressesTo(last: Stop): Input[] {
  const presses: Input[] = [];
  for (let stop = last; stop.before; stop = stop.before) presses.push(PRESS[stop.facing]);
  return presses.reverse();
}
