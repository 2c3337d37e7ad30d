/** Finds the variables that the new story counts on, and that an old save lacks. */
import { hasStartingValue, isWithin } from "../../../format/starting_values.ts";
import { type Change, isLocal, nameOf, type Variable } from "../flow/line_facts.ts";
import { START } from "../flow/story_flow.ts";
import { isEmptyObject, nodesOf } from "../flow/variable_flow.ts";
import { saveAt, type Update } from "../update.ts";
import { cite, lineOf, positionOf } from "../version.ts";

/** Gives the variables that it has reported. */
export function reportLackingVariables(update: Update): Variable[] {
  const { old, now, counterparts } = update;
  // Reading inside a missing object makes that object, so an empty one is never lacking.
  const added = now.variables.writes.all.filter((write) =>
    write.value !== undefined && !isEmptyObject(write) && !counterparts.has(write.node)
  );
  const variables = new Map(added.map(({ variable }) => [variable.join("."), variable]));
  return [...variables.values()].filter((variable) =>
    ![old, now].some(({ start }) => !isLocal(variable) && hasStartingValue(start, variable)) &&
    !reloadChanges(update).some((change) => change.variable && isWithin(variable, change.variable)) &&
    reportIfLacking(update, variable)
  );
}

/** The effects that `saves.runOnReload` can give a loaded save. */
export function reloadChanges({ now: { flow, source } }: Update): Change[] {
  return flow.linesRunBy(source.config.common.saves.runOnReload ?? "").flatMap(({ changes }) => changes);
}

function reportIfLacking({ old, now, origins, report }: Update, variable: Variable): boolean {
  const { graph, lines } = now.flow;
  const reads = nodesOf(
    now.variables.reads.of(variable).filter((read) => !read.isTest && isWithin(read.variable, variable)),
  );
  if (reads.length === 0) return false;
  const setters = now.variables.settersOf(variable);
  const needed = graph.backward(reads, setters);
  if (!needed.order.some((node) => origins.has(node))) return false;
  // Where a new player can lack the variable too, the story has to allow for that already.
  const unset = graph.forward([START], setters).has;
  for (const node of graph.forward(setters.flatMap((setter) => graph.after(setter))).order) {
    if (!needed.has[node] || unset[node]) continue;
    const origin = origins.get(node)?.find((origin) => !old.variables.mayBeSet(variable, origin));
    if (origin === undefined) continue;
    const read = graph.forward([node], setters.filter((setter) => !reads.includes(setter))).order
      .find((at) => reads.includes(at));
    const setter = graph.backward([node]).order.find((at) => at !== node && setters.includes(at));
    if (read === undefined || setter === undefined) continue;
    const name = nameOf(variable);
    const mend = isLocal(variable)
      ? "Set it after the pause, or make it a variable of the game with a default."
      : `Give it a starting value, as in: default ${name} VALUE`;
    const message = `${saveAt(old, origin)} lacks the variable "${name}", which this line reads. ` +
      `A new game sets it at ${cite(lineOf(lines[setter]))}. ${mend}`;
    report.warn(positionOf(now, lineOf(lines[read])), "save-lacks-variable", message);
    return true;
  }
  return false;
}
