import type { Story } from "../../engine/host.ts";
import type { Answer } from "../answers.ts";
import { emptyChoice, type Incident, incidentOf, loggedIncident, withoutLog } from "../explore/incidents.ts";
import { playThrough, scripted } from "../playthrough.ts";

/** This differs from the search's seed, so that a route which depends on luck fails its replay. */
const OTHER_SEED = 20_250_101;

/** Plays answers in a new game, as `play` would. Gives what went wrong, or nothing if they did not all fit. */
export async function replay(story: Story, route: Answer[]): Promise<Incident[] | undefined> {
  const answers = [...route];
  const incidents: Incident[] = [];
  const note = (incident: Incident | undefined): unknown => incident && incidents.push(incident);
  const fault = await playThrough(withoutLog(story), OTHER_SEED, {
    ...scripted(answers),
    log: ([text], error) => note(loggedIncident(String(text), error)),
    atPause: (game) => (note(emptyChoice(game)), Promise.resolve(game)),
  });
  if (answers.length > 0 || /^The answer .* does not fit/.test(fault?.message ?? "")) return undefined;
  return fault ? [...incidents, incidentOf(fault)] : incidents;
}
