/** A playtest for a person to read. */
import { join } from "node:path";
import { displayPath } from "../../build/source/print_diagnostics.ts";
import { counted } from "../../build/source/wording.ts";
import type { ScriptLine } from "../program/listing.ts";
import type { Finding, Playtest } from "./playtest.ts";

/** A longer list is cut, and is whole in the JSON. */
const LONGEST_LIST = 30;

const where = (root: string, { file, line }: ScriptLine): string => `${displayPath(join(root, file))}:${line}`;

export function describeFaults(faults: Finding[], root: string): string[] {
  return faults.map((fault) =>
    `${where(root, fault)}: error: ${fault.message} [${fault.code}]\n` +
    routeTo(fault)
  );
}

function routeTo({ code, answers, met }: Finding): string {
  if (met === false) return "  The search did not meet it.\n";
  return !met && code.startsWith("invalid") ? "" : `  answers: ${JSON.stringify(answers)}\n`;
}

export function describePlaytest(result: Playtest, root: string): string[] {
  const { faults, endings, unreached, unconfirmed, lines, states, steps, budget } = result;
  const ranges = unreached.map((range) =>
    `${where(root, range)}${range.lastLine > range.line ? `-${range.lastLine}` : ""} in ${range.label}`
  );
  const ends = endings.map((ending) =>
    `${where(root, ending)}${ending.text ? ` "${ending.text.slice(0, 60)}"` : ""}` +
    `${ending.via ? `, by way of ${where(root, ending.via)} in ${ending.via.label}` : ""}\n` +
    `    answers: ${
      ending.answers.length > LONGEST_LIST ? `${ending.answers.length}, see --json` : JSON.stringify(ending.answers)
    }`
  );
  const errors = faults.filter(({ met }) => met !== undefined);
  const met = errors.filter(({ met }) => met).length;
  return [
    ...describeFaults(faults, root),
    ...list("Met in the search, but not in a replay", unconfirmed.map(({ file, message }) => `${file}: ${message}`)),
    ...list("Endings", ends),
    ...list(result.complete ? "Lines that no route reaches" : "Lines that the search did not reach", ranges),
    `${counted(faults.length, "fault")}, ${counted(endings.length, "ending")}, ${
      lines.reached.toLocaleString("en")
    } of ` +
    `${counted(lines.total, "line")} (${Math.floor(result.coverage * 1000) / 10}%).`,
    ...errors.length > 0 ? [`Players meet ${met} of the ${counted(errors.length, "error")} that the build found.`] : [],
    `${counted(states, "state")} in ${counted(steps, "step")}, of a budget of ${counted(budget.steps, "step")} and ` +
    `${counted(budget.seconds, "second")}.`,
    verdict(result),
  ];
}

export function verdict({ complete, stoppedBy, sampled }: Playtest): string {
  if (complete) return "The search was complete: every state was explored.";
  const samples = `only sampled ${sampled.join("; ")}.`;
  if (!stoppedBy) return `The search was not complete: it ${samples}`;
  const reason = `The search was not complete: it ran out of ${stoppedBy} (see --${stoppedBy}).`;
  return sampled.length > 0 ? `${reason} It ${samples}` : reason;
}

function list(title: string, entries: string[]): string[] {
  if (entries.length === 0) return [];
  const more = entries.length > LONGEST_LIST ? [`and ${entries.length - LONGEST_LIST} more, see --json`] : [];
  return [`${title}:`, ...[...entries.slice(0, LONGEST_LIST), ...more].map((entry) => `  ${entry}`), ""];
}
