/** The graph of the distinct states in which a game waits, and of the moves between them. */
import type { CodeFacts } from "../../build/source/code/code_facts.ts";
import { createHash } from "node:crypto";
import type { Story } from "../../engine/host.ts";
import type { WorldState } from "../../engine/world/state.ts";
import { openedMap } from "../../engine/world/mod.ts";
import type { Packed } from "../../format/save.ts";
import { labelsIn } from "../../build/script/listing.ts";
import { Liveness } from "../program/liveness.ts";
import { joinParts, type Parts, stateParts } from "../program/state_parts.ts";
import { Coverage } from "./coverage.ts";
import { type Knowledge, type Move, movesAt } from "./moves.ts";
import { FIRST_SEED, type Result, Runner } from "./runner.ts";
import { Samples } from "./samples.ts";
import { spotOf } from "./maps/strides.ts";
import { Walks } from "./maps/walks.ts";

/** How many seeds are tried for a move in which a game's own code draws a random number. */
const SEEDS = 6;
/** How many lines of script count as one more step of the budget. */
const WORK_PER_STEP = 100;

export interface Node {
  moves: Move[];
  /** The edges that leave this node, by the index of their move. */
  edges: Edge[];
  tried: number;
  /** The edge that found it. Only the root, which stands for the title menu, has none. */
  origin?: Edge;
  snapshot?: Packed;
  sampled?: string;
  /** The running line, or the map. */
  at?: { label: string; line: number } | { map: string };
  /** `ending`: the story is over. `idle`: it waits on a map or a screen. */
  kind: "ending" | "idle" | "line" | "chance" | "question";
}

/** Equal for two states that wait at the same line, or on the same map. */
export function placeOf({ at }: Node): string {
  return JSON.stringify(at ?? null);
}

export interface Edge extends Pick<Result, "given" | "lines" | "hasDrawn"> {
  from: Node;
  index: number;
  /** Absent if the game broke. */
  to?: Node;
  /**
   * Set if the player's exact position differs from that in `to`, so a route cannot continue with the walks from `to`.
   */
  isPlayerElsewhere?: boolean;
}

/** `parts` are given for a state that is new. */
export type Listener = (edge: Edge, result: Result, parts?: Parts) => void;

export class StateGraph {
  readonly root: Node = { moves: [{}], edges: [], tried: 0, kind: "question" };
  readonly nodes: Node[] = [this.root];
  readonly coverage: Coverage;
  readonly runner: Runner;
  readonly #knowledge: Knowledge;
  readonly #known = new Map<string, { node: Node; region?: Set<number>; spot?: string }[]>();
  /** The node that the game stands at. */
  #current?: Node;
  #moves = 0;

  constructor(readonly story: Story, code: CodeFacts, readonly listener: Listener) {
    const labels = labelsIn(story.resources);
    this.#knowledge = { liveness: new Liveness(story), samples: new Samples(labels), walks: new Walks(code) };
    this.coverage = new Coverage(labels);
    this.runner = new Runner(story, this.coverage, this.#knowledge.liveness);
  }

  get steps(): number {
    return this.#moves + Math.floor(this.runner.work / WORK_PER_STEP);
  }

  /** Makes a move, unless it was made before. */
  async follow(from: Node, index: number): Promise<Edge> {
    if (from.edges[index]) return from.edges[index];
    await this.#goTo(from);
    const result = await this.#play(from, index);
    const { given, lines, hasDrawn } = result;
    const edge: Edge = from.edges[index] = { from, index, given, lines, hasDrawn };
    const move = from.moves[index];
    if (hasDrawn && move.seed === undefined) {
      const others = Array.from({ length: SEEDS - 1 }, (_, more) => ({ ...move, seed: FIRST_SEED + 1 + more }));
      from.moves = [...from.moves, ...others];
      from.sampled ??= "random numbers in code";
    }
    from.sampled ??= result.sampled;
    from.tried++;
    const parts = result.isBroken ? undefined : this.#arrive(edge);
    // A state that cannot be saved is reached by replaying from its parent, so the parent keeps its snapshot.
    const isNeeded = from.edges.some(({ to }) => to?.origin?.from === from && to.sampled === UNSAVED);
    if (from.tried === from.moves.length && !isNeeded) from.snapshot = undefined;
    this.listener(edge, result, parts);
    return edge;
  }

  #play(from: Node, index: number): Promise<Result> {
    this.#moves++;
    this.#current = undefined;
    const move = from.moves[index];
    return this.runner.play(from === this.root ? undefined : move, move.seed);
  }

  async #goTo(node: Node): Promise<void> {
    if (this.#current === node) return;
    const way: Edge[] = [];
    for (; !node.snapshot && node.origin; node = node.origin.from) way.push(node.origin);
    if (node.snapshot) this.runner.restore(node.snapshot);
    for (const { from, index } of way.reverse()) await this.#play(from, index);
  }

  #arrive(edge: Edge): Parts | undefined {
    const { game, due, time } = this.runner;
    const { frame, state: { world, pause } } = game;
    const { liveness, walks } = this.#knowledge;
    const live = openedMap(game);
    const isQuiet = walks.isQuiet(game);
    const more = world &&
      { ...worldParts(world, isQuiet, walks.countsTurns), rest: time.rest[0], waits: live?.waits.size };
    const parts = stateParts(game, liveness, more);
    const key = createHash("sha1").update(joinParts(parts)).digest("base64");
    const alike = this.#known.get(key) ?? this.#known.set(key, []).get(key)!;
    const spot = isQuiet ? JSON.stringify(live!.player) : undefined;
    const same = alike.find(({ region }) => !region || region.has(spotOf(live!.map, live!.player)));
    if (same) return void Object.assign(edge, { to: same.node, isPlayerElsewhere: same.spot !== spot });

    const { moves, sampled, region } = movesAt(game, due, this.#knowledge);
    const waitsForClick = moves.some(({ inputs: [input] = [] }) => typeof input === "object" && !("use" in input));
    const atRest = world?.player || waitsForClick ? "idle" : "ending";
    const kind = !game.running ? atRest : due ? "chance" : pause?.kind === "line" ? "line" : "question";
    const snapshot = moves.length > 0 ? this.runner.snapshot() : undefined;
    const at = frame ? { label: frame.label, line: frame.line } : world?.player && { map: world.player.map };
    const isUnsaved = moves.length > 0 && !snapshot;
    const node: Node = { moves, edges: [], tried: 0, origin: edge, snapshot, at, kind };
    node.sampled = isUnsaved ? UNSAVED : sampled;
    this.nodes.push(edge.to = this.#current = node);
    alike.push({ node, region, spot });
    this.#moves += Math.floor((region?.size ?? 0) / WORK_PER_STEP);
    return parts;
  }
}

const UNSAVED = "code that waits for a promise";

/** Each entity is a separate part, so that a change to any one of them counts as new. */
function worldParts(world: WorldState, isQuiet: boolean, countsTurns: boolean): Record<string, unknown> {
  const { player, maps, time: _time, ...rest } = world;
  const parts: Record<string, unknown> = { world: rest, player: isQuiet ? [player!.map, player!.hidden] : player };
  for (const name of Object.keys(maps).sort()) {
    const { entities, made, parts: kept } = maps[name];
    parts[`map ${name}`] = [made, countsTurns ? kept : { ...kept, turn: undefined }];
    for (const id in entities) parts[`map ${name} ${id}`] = entities[id];
  }
  return parts;
}
