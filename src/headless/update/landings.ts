/** Where the saves of an old version go on in the new one. */
import { outlineOf } from "../../engine/interpreter/outline.ts";
import { AT_REST } from "./flow/story_flow.ts";
import { blankState, type Loaded, loadPlace } from "./load_place.ts";
import { Places } from "./places.ts";
import type { Version } from "./version.ts";

export interface Landings {
  /** The loads of the places in each old label that has changed or is gone, in the order of its lines. */
  loads: Map<string, Loaded[]>;
  /** The new names of old labels. */
  renamed: Map<string, string>;
  /** For each node of the new story, the nodes of the old one whose saves go on there. */
  origins: Map<number, number[]>;
}

/** A label's revision covers its lines, and not their indentation. */
export function isUnchanged(old: Version, now: Version, name: string): boolean {
  const [was, is] = [old.flow.labels.get(name)?.label, now.game.program.search(name)];
  if (!was || was.revision !== is?.revision) return false;
  return String(outlineOf(was).header) === String(outlineOf(is).header);
}

export function findLandings(old: Version, now: Version): Landings {
  const renamed = new Map(Object.entries(now.source.config.common.saves.renamedLabels ?? {}));
  const landings: Landings = { loads: new Map(), renamed, origins: new Map() };
  const land = (from: number, label: string, index: number): void => {
    const first = now.flow.labels.get(label)?.first;
    if (first !== undefined) landings.origins.set(first + index, [...landings.origins.get(first + index) ?? [], from]);
  };
  const [places, blank] = [new Places(old.flow), blankState(old, now)];
  for (const name of old.flow.labels.keys()) {
    if (isUnchanged(old, now, name)) {
      for (const { line } of places.in(name)) if (line.pause) land(line.node, name, line.index);
      continue;
    }
    const loads = places.in(name).map((place) => loadPlace(old, now, blank, place));
    landings.loads.set(name, loads);
    for (const { place, stack, doubts, renamed: found } of loads) {
      for (const [from, to] of found) renamed.set(from, to);
      const top = stack.at(-1);
      // A lost place has its own finding, and all that it skips would only repeat that.
      const isLost = doubts.some(({ kind }) => kind === "recovery" || kind === "restart");
      if (top && !isLost && place.line === place.stack.at(-1)) land(place.line.node, top.label, top.line);
    }
  }
  if (canRest(old)) landings.origins.set(AT_REST, [AT_REST]);
  return landings;
}

/** Whether a player can be left on a map or at a screen with something to click, while no script runs. */
function canRest({ game: { story: { world, commands, config } }, flow }: Version): boolean {
  const hasButtons = Object.values(config.screens.screens).some(({ buttons }) => buttons?.length);
  return Boolean(world || hasButtons || commands.create_sprite) && flow.dominators.rank[AT_REST] >= 0;
}
