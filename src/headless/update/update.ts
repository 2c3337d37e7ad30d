import type { Report } from "../../build/source/diagnostics.ts";
import { AT_REST, type FlowLine } from "./flow/story_flow.ts";
import type { Landings } from "./landings.ts";
import { cite, lineOf, type Version } from "./version.ts";

/** What the checks of an update share. */
export interface Update extends Landings {
  old: Version;
  now: Version;
  /** The old line of each effect, call and option that is not new, by its new node. */
  counterparts: Map<number, FlowLine>;
  report: Report;
}

/** Names the save at a node of the old story, for the start of a sentence. */
export function saveAt({ flow }: Version, node: number): string {
  return node === AT_REST ? "A save on a map or a screen" : `A save at the old ${cite(lineOf(flow.lines[node]))}`;
}
