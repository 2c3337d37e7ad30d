/** Finds today's labels by name and by content. */
import { type Fingerprint, fingerprintOf, FINGERPRINTS_KEY } from "../../../format/fingerprint.ts";
import { type Chunk, chunkKey, type Label, type Line } from "../../../format/program.ts";
import type { Game } from "../../game.ts";
import type { GameState } from "../../state.ts";
import { own } from "../../values/records.ts";

interface StoryIndex {
  /** The names of the labels that hold each hash. */
  holders: Map<string, string[]>;
  targets: Map<string, string[]>;
  revisions: [label: string, revision: string][];
  /** For each label that no other jumps to: the labels that run it. */
  callers: Map<string, string[]>;
}

/** By the resource that it is made from. */
const indices = new WeakMap<object, StoryIndex>();

/** An update seldom puts more labels than this between two lines that were neighbours. */
const LONGEST_WAY = 8;

/** The label of this name, or the one that the config gives as its new name. */
export function labelNamed(game: Game, name: string): Label | undefined {
  const { renamedLabels } = game.story.config.common.saves;
  return game.program.search(name) ?? game.program.search(own(renamedLabels, name) ?? name);
}

/** Whether a save knows this name, as that of a label which is running or has ended. */
export function wasKnown({ stack, left = [] }: GameState, name: string): boolean {
  return name === "main" || stack.some(({ label }) => label === name) || left.some(([label]) => label === name);
}

/** The names of the labels that have a line with this hash. It loads none of them. */
export function labelsHolding(game: Game, hash: string): string[] {
  return storyIndex(game).holders.get(hash) ?? [];
}

/** The names of the labels that have exactly the lines of this revision. It loads none of them. */
export function labelsOfRevision(game: Game, revision: string): string[] {
  return storyIndex(game).revisions.flatMap(([name, other]) => other === revision ? name : []);
}

/** These labels, and those on the shortest way to each from the label `from`. It loads none of them. */
export function labelsOnWay(game: Game, from: string, goals: string[]): Set<string> {
  const onWay = new Set(goals);
  const ways = new Map<string, string[]>([[from, []]]);
  let missing = goals.filter((goal) => goal !== from).length;
  // A Map's iterator also visits what is added on the way.
  for (const [name, way] of ways) {
    if (missing === 0 || way.length >= LONGEST_WAY) break;
    for (const target of storyIndex(game).targets.get(name) ?? []) {
      if (ways.has(target)) continue;
      ways.set(target, [...way, target]);
      if (!goals.includes(target)) continue;
      way.forEach((step) => onWay.add(step));
      missing--;
    }
  }
  return onWay;
}

/** The label that has to be running for this one to run: its only caller, that label's only caller, and so on. */
export function outermostCaller(game: Game, name: string): string {
  for (let depth = 0; depth < LONGEST_WAY && name !== "main"; depth++) {
    const callers = storyIndex(game).callers.get(name) ?? [];
    if (callers.length !== 1) break;
    name = callers[0];
  }
  return name;
}

function storyIndex(game: Game): StoryIndex {
  const isSplit = game.resources.exists(FINGERPRINTS_KEY);
  const resource = game.resource<Fingerprint[] | Chunk>(isSplit ? FINGERPRINTS_KEY : chunkKey(0));
  if (!indices.has(resource)) {
    indices.set(resource, indexOf(Array.isArray(resource) ? resource : resource.labels.map(fingerprintOf)));
  }
  return indices.get(resource)!;
}

function indexOf(fingerprints: Fingerprint[]): StoryIndex {
  const holders = new Map<string, string[]>();
  for (const [name, , hashes] of fingerprints) {
    for (const hash of hashes.split(" ")) {
      const names = holders.get(hash);
      if (!names) holders.set(hash, [name]);
      else if (names.at(-1) !== name) names.push(name);
    }
  }
  const jumpedTo = new Set(fingerprints.flatMap(([, , , jumps]) => jumps));
  const callers = new Map<string, string[]>();
  for (const [name, , , , runs] of fingerprints) {
    for (const target of runs) {
      if (!jumpedTo.has(target)) callers.get(target)?.push(name) ?? callers.set(target, [name]);
    }
  }
  return {
    holders,
    revisions: fingerprints.map(([name, revision]) => [name, revision]),
    callers,
    targets: new Map(fingerprints.map(([name, , , jumps, runs]) => [name, [...jumps, ...runs]])),
  };
}

/** Whether a line names a label among its arguments, at any depth. */
export function mentions([, , , ...args]: Line, label: string): boolean {
  return (args as unknown[]).flat(Infinity).includes(label);
}
