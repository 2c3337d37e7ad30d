/** Runs the search, and turns what it found into a report. */
import type { Story } from "../../engine/host.ts";
import type { Answer } from "../answers.ts";
import type { Unreached } from "../explore/coverage.ts";
import { distinctEndings, type FoundEnding } from "../explore/endings.ts";
import { type Incident, incidentKey } from "../explore/incidents.ts";
import { type Budget, type Search, search, type SearchOptions } from "../explore/search.ts";
import type { Node } from "../explore/state_graph.ts";
import { looksOutside, placeIn, type ScriptLine } from "../program/listing.ts";
import { plain, transcriptText } from "../transcript.ts";
import { replay } from "./replay.ts";
import { Routes } from "./routes.ts";
import { trapsIn } from "./traps.ts";

export interface Finding extends ScriptLine {
  code: string;
  message: string;
  answers: Answer[];
  /** Only on an error of the build: whether the search met it. If not, it has no answers. */
  met?: boolean;
}

export interface Ending extends ScriptLine {
  /** An ending has either a label or a map. */
  label?: string;
  map?: string;
  /** The last line that was shown. */
  text?: string;
  /** If several endings close with the same line, the place that led this one there. */
  via?: ScriptLine & { label: string };
  answers: Answer[];
}

export interface Playtest {
  coverage: number;
  faults: Finding[];
  /** Whether every state was explored, and nothing was sampled. */
  complete: boolean;
  stoppedBy: keyof Budget | null;
  sampled: string[];
  endings: Ending[];
  lines: { total: number; reached: number };
  unreached: Unreached[];
  /** The maps that the player got to. */
  maps: string[];
  /** The incidents that the search found, but that a replay of the same answers did not reproduce. */
  unconfirmed: Incident[];
  states: number;
  steps: number;
  budget: Budget;
}

export interface PlaytestOptions extends SearchOptions {
  /** The file of a map, from the game folder. */
  mapFile?(name: string): string | undefined;
}

const NO_ENDING = "From here no ending can be reached, whatever the player does.";

/** `loadStory` is called anew for each replay, so that nothing is left over from the search. */
export async function playtest(loadStory: () => Promise<Story>, options: PlaytestOptions): Promise<Playtest> {
  const story = await loadStory();
  const found = await search(story, options);
  const { graph, stoppedBy = null } = found;
  const routes = new Routes(graph);
  const { total, reached, unreached } = graph.coverage.summary();
  const labels = new Map(graph.coverage.labels.map((label) => [label.name, label]));
  const placeOf = (at: Node["at"]): ScriptLine => {
    if (at && "label" in at) return placeIn(labels.get(at.label)!, at.line);
    const file = at && options.mapFile?.(at.map);
    return file ? { file, line: 1 } : placeIn(labels.get("main")!, -1);
  };
  const suspects = new Map(found.incidents);
  for (const node of looksOutside(story) ? [] : trapsIn(graph, routes, isOpenEnded(found, reached === total))) {
    const edge = routes.edgeTo(node);
    const incident: Incident = { code: "no-ending", ...placeOf(node.at ?? edge.from.at), message: NO_ENDING };
    if (!suspects.has(incidentKey(incident))) suspects.set(incidentKey(incident), { incident, edges: [edge] });
  }

  const faults = new Map<string, Finding>();
  const unconfirmed: Incident[] = [];
  for (const { incident, edges } of suspects.values()) {
    const [seen, answers] = await confirm(loadStory, incident, routes.through(edges)) ?? [];
    if (!seen || !answers) unconfirmed.push(incident);
    else if (!faults.has(incidentKey(seen))) {
      const { file, line } = seen.file ? { file: seen.file, line: seen.line ?? 1 } : placeOf(edges[0].from.at);
      faults.set(incidentKey(seen), { code: seen.code, file, line, message: seen.message, answers });
    }
  }
  const endingOf = ({ last, via, edges }: FoundEnding): Ending => ({
    ...placeOf(last?.label === undefined ? edges[0].from.at : { label: last.label, line: last.line }),
    label: last?.label,
    map: last?.label === undefined ? (edges[0].from.at as { map?: string } | undefined)?.map : undefined,
    text: last?.text && plain(transcriptText(story.config, last.text)),
    ...via && { via: { ...placeOf(via), label: via.label } },
    answers: routes.through(edges)[0],
  });
  const sampled = new Set(graph.nodes.flatMap(({ sampled }) => sampled ?? []));
  if (looksOutside(story)) sampled.add("the clock, and what the game's JavaScript keeps");
  if (unconfirmed.length > 0) sampled.add("what no save holds");
  return {
    coverage: total === 0 ? 1 : reached / total,
    faults: [...faults.values()].sort(byPlace),
    complete: !stoppedBy && sampled.size === 0,
    stoppedBy,
    sampled: [...sampled].sort(),
    endings: distinctEndings(found.endings.values()).map(endingOf).sort(byPlace),
    lines: { total, reached },
    unreached: unreached.sort(byPlace),
    maps: [...graph.runner.maps].sort(),
    unconfirmed,
    states: graph.nodes.length - 1,
    steps: graph.steps,
    budget: options.budget,
  };
}

/**
 * A game with no ending found is taken to be open-ended if it idles on a map or a screen, or if all its lines have run.
 */
function isOpenEnded({ graph, endings }: Search, hasRunAll: boolean): boolean {
  return endings.size === 0 && (hasRunAll || graph.nodes.some(({ kind }) => kind === "idle"));
}

async function confirm(
  loadStory: () => Promise<Story>,
  incident: Incident,
  routes: Answer[][],
): Promise<[Incident, Answer[]] | undefined> {
  for (const answers of routes) {
    const met = await replay(await loadStory(), answers);
    // The engine's limits stop a loop on whichever of its lines is running.
    const isSame = (other: Incident): boolean =>
      incidentKey(other) === incidentKey(incident) || (other.code === "endless-loop" && incident.code === other.code);
    const loop = met?.find(({ code }) => code === "endless-loop");
    const seen = met && (incident.code === "no-ending" ? loop ?? incident : met.find(isSame));
    if (seen) return [seen, answers];
  }
}

function byPlace(a: ScriptLine, b: ScriptLine): number {
  return (a.file === b.file ? 0 : a.file < b.file ? -1 : 1) || a.line - b.line;
}
