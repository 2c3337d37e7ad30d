/** Finds the lasting effects that lie behind a resumed save, and that the save never had. */
import { counted } from "../../../build/source/wording.ts";
import { isOption } from "../../../engine/interpreter/outline.ts";
import { unpack } from "../../../engine/save/encoding/unpack.ts";
import { isWithin } from "../../../format/starting_values.ts";
import type { Nodes } from "../flow/graph.ts";
import { type Change, isLocal, type Variable } from "../flow/line_facts.ts";
import { AT_REST, type FlowLine, START } from "../flow/story_flow.ts";
import { isEmptyObject, nodesOf, overlap } from "../flow/variable_flow.ts";
import { reloadChanges } from "./variables.ts";
import { saveAt, type Update } from "../update.ts";
import { lineOf, positionOf } from "../version.ts";

interface Skip {
  line: FlowLine;
  change: Change;
  /** The old node of the nearest save that skips it. */
  origin: number;
}

/** `reported` are the variables that have a finding already. */
export function reportSkippedEffects(update: Update, reported: Variable[]): void {
  const search = new SkipSearch(update);
  const { flow } = update.now;
  const known = new Set(reported.map(String));
  const skips: Skip[] = [];
  // In the order of the story, so that a variable is reported at its first write.
  for (const node of flow.dominators.order) {
    const line = flow.lines[node];
    const skip = line && search.skipOf(line, ({ variable }) => !known.has(String(variable)));
    // An effect may be met twice: at a call, and in the called label.
    if (!skip || skips.some(({ change, origin }) => change === skip.change && origin === skip.origin)) continue;
    skips.push(skip);
    if (skip.change.variable) known.add(String(skip.change.variable));
  }
  // The effects that one save is the first to skip come from one edit.
  for (const group of Map.groupBy(skips, ({ origin }) => origin).values()) reportGroup(update, group);
}

function reportGroup({ old, now, counterparts, report }: Update, [{ line, change, origin }, ...others]: Skip[]): void {
  const names = [...new Set(others.map(({ change }) => `"${change.name}"`))];
  const more = others.length === 0
    ? ""
    : ` It also skips ${counted(others.length, "later effect")}: ${names.slice(0, 5).join(", ")}${
      names[5] ? " and more" : ""
    }.`;
  const where = line.changes.includes(change) ? "" : ", which this line runs,";
  const why = counterparts.has(line.node)
    ? "it was ahead of that place, and now lies behind it"
    : "it is new, and lies behind that place";
  const mayDefault = change.variable && change.value !== undefined && !isLocal(change.variable);
  const message = `${saveAt(old, origin)} skips "${change.name}"${where} because ${why}.${more} ` +
    `Move it later, ${
      mayDefault ? "make that value the variable's default, " : ""
    }or make up for it in "saves.runOnReload".`;
  report.warn(positionOf(now, lineOf(line)), "save-skips-effect", message);
}

class SkipSearch {
  readonly #madeUpFor: Change[];
  readonly #onOldRoute: Nodes;
  /** The lines that a new game can run before it first pauses. */
  readonly #opening: Nodes;
  /** For each new node: the least and the greatest old rank among the saves that every route reaches after it. */
  readonly #laterRanks: [least: Int32Array, greatest: Int32Array];
  readonly #calledChanges = new Map<string, Change[]>();

  constructor(readonly update: Update) {
    const { graph, lines } = update.now.flow;
    this.#madeUpFor = reloadChanges(update);
    this.#onOldRoute = graph.forward([START, ...update.origins.keys()], this.#newTurnings()).has;
    this.#opening = graph.forward([START], [AT_REST, ...nodesOf(lines.filter(({ pause }) => pause))]).has;
    this.#laterRanks = this.#findLaterRanks();
  }

  /** The first effect of a line that some save skips. */
  skipOf(line: FlowLine, isWanted: (change: Change) => boolean): Skip | undefined {
    if (line.changes.length + line.calls.length === 0) return;
    const was = this.update.counterparts.get(line.node);
    if (was && !this.#mayHaveMoved(line, was)) return;
    const { graph } = this.update.now.flow;
    const changes = [...line.changes, ...line.calls.flatMap(({ label }) => this.#changesIn(label))]
      .filter((change) => isWanted(change) && this.#matters(line, change));
    if (changes.length === 0) return;
    const lacksIt = was ? this.#lacksMoved(line, was) : this.#lacksNew(line);
    for (const change of changes) {
      const overwriting = change.variable && new Set(this.update.now.variables.overwriting(change.variable));
      const after = graph.after(line.node).filter((node) => !overwriting?.has(node));
      for (const node of graph.forward(after, overwriting).order) {
        const origin = this.update.origins.get(node)?.find((origin) =>
          lacksIt(node, origin) && this.#isMissed(change, node, origin)
        );
        if (origin !== undefined) return { line, change, origin };
      }
    }
  }

  /** A new effect is skipped if a new player there has had it, or if a player may have passed it for good. */
  #lacksNew({ node }: FlowLine): (landing: number) => boolean {
    const { graph, dominators, labels } = this.update.now.flow;
    let before: Nodes | undefined;
    // A story that can start again does not thereby make up for an effect.
    const leadsBack = (landing: number): boolean =>
      (before ??= graph.backward([node], [labels.get("main")!.first]).has)[landing] > 0;
    return (landing) => dominators.precedes(node, landing) || (this.#onOldRoute[node] > 0 && !leadsBack(landing));
  }

  /** An old effect is skipped if a new player there has had it, and the saved one cannot have. */
  #lacksMoved({ node }: FlowLine, was: FlowLine): (landing: number, origin: number) => boolean {
    const { graph, lines } = this.update.old.flow;
    const passed = graph.forward([was.node]).has;
    const isAhead = (origin: number): boolean => lines[origin]?.label === was.label && origin < was.node;
    return (landing, origin) =>
      this.update.now.flow.dominators.precedes(node, landing) && (!passed[origin] || isAhead(origin));
  }

  /** A quick test that most effects fail: does it now come before a save that it did not always come before? */
  #mayHaveMoved({ node }: FlowLine, was: FlowLine): boolean {
    const [least, greatest] = this.#laterRanks.map((ranks) => ranks[node]);
    const { dominators } = this.update.old.flow;
    return least <= greatest &&
      !(dominators.precedesRank(was.node, least) && dominators.precedesRank(was.node, greatest));
  }

  #findLaterRanks(): [Int32Array, Int32Array] {
    const { old, now: { flow: { graph, dominators } }, origins } = this.update;
    const [least, greatest] = [new Int32Array(graph.size).fill(2 ** 31 - 1), new Int32Array(graph.size).fill(-1)];
    for (const node of dominators.order.slice(1).reverse()) {
      const ranks = (origins.get(node) ?? []).map((origin) => old.flow.dominators.rank[origin]).filter((rank) =>
        rank >= 0
      );
      const parent = dominators.parent[node];
      least[parent] = ranks.reduce((a, b) => Math.min(a, b), Math.min(least[parent], least[node]));
      greatest[parent] = ranks.reduce((a, b) => Math.max(a, b), Math.max(greatest[parent], greatest[node]));
    }
    return [least, greatest];
  }

  /** The first nodes of the ways that an old player has simply not taken: new options, buttons and new flags' blocks. */
  #newTurnings(): number[] {
    const { old, now: { flow }, counterparts, renamed } = this.update;
    const isNewVariable = (variable: Variable): boolean =>
      old.variables.settersOf(variable).length === 0 && !old.variables.isUsedOutside(variable);
    const blocks = flow.lines.flatMap(({ node, label, index, reads }) => {
      const [, , keyword, condition] = label.lines[index];
      const isNegated = Array.isArray(condition) && /^!/.test(condition[0]);
      const needsNewVariable = keyword === "#if" && !isNegated && reads.some(({ variable }) => isNewVariable(variable));
      return needsNewVariable || (isOption(keyword) && !counterparts.has(node)) ? node + 1 : [];
    });
    const oldNames = new Set([...old.flow.labels.keys(), ...renamed.values()]);
    const clicked = flow.graph.after(AT_REST).filter((node) =>
      flow.lines[node] && !oldNames.has(flow.lines[node].label.name)
    );
    return [...blocks, ...clicked];
  }

  /** The effects that a call has had all along. New and moved lines of the called label answer for themselves. */
  #changesIn(label: string): Change[] {
    const { old, now, counterparts, renamed } = this.update;
    let changes = this.#calledChanges.get(label);
    if (changes) return changes;
    const existed = old.flow.labels.has(label) || [...renamed.values()].includes(label);
    const lines = existed ? now.flow.linesRunBy(label).filter(({ node }) => counterparts.has(node)) : [];
    changes = lines.flatMap(({ changes }) => changes).filter(({ variable }) => !variable || !isLocal(variable));
    changes = [...new Map(changes.map((change) => [change.name, change])).values()];
    this.#calledChanges.set(label, changes);
    return changes;
  }

  /** Whether a change can matter to any save at all. */
  #matters({ node }: FlowLine, change: Change): boolean {
    const { variables, start, flow } = this.update.now;
    const { variable, name } = change;
    if (!variable) return !this.#madeUpFor.some((other) => other.name === name);
    if (this.#madeUpFor.some((other) => other.variable && overlap(other.variable, variable))) return false;
    const isStartingValue = change.value !== undefined && this.#opening[node] > 0 &&
      start?.constantPaths.some((path) => isWithin(variable, path) || isWithin(path, variable));
    return !isStartingValue && variables.isLiveAtAny(variable, this.update.origins) &&
      flow.graph.after(node).some((next) => variables.isLive(variable, next));
  }

  /** Whether the story can tell, from a landing on, that a save did not have a change. */
  #isMissed(change: Change, landing: number, origin: number): boolean {
    const { old, now } = this.update;
    const { variable } = change;
    if (!variable) return true;
    if (!now.variables.isLive(variable, landing)) return false;
    return !this.#equalsUnset(variable, change) || old.variables.mayBeSet(variable, origin);
  }

  /** Whether a write leaves a variable as good as it is in a save that has never set it. */
  #equalsUnset(variable: Variable, change: Change): boolean {
    const { start, variables } = this.update.now;
    const { value } = change;
    if (value === undefined) return false;
    const isThis = (path: string[]): boolean => String(path) === String(variable);
    const declared = start?.defaults.find(({ path }) => isThis(path));
    if (declared) return JSON.stringify(declared.value) === JSON.stringify(value);
    const constant = start?.constantPaths.findIndex(isThis) ?? -1;
    if (constant >= 0) return (unpack(start!.constants) as unknown[])[constant] === value;
    const reads = variables.reads.of(variable);
    if (isEmptyObject(change)) return reads.every((read) => read.variable.length !== variable.length);
    return !value && reads.every(({ isTest }) => isTest);
  }
}
