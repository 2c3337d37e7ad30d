/** Reports the places that the loader has lost, or could only guess. */
import type { Position } from "../../../build/source/diagnostics.ts";
import { counted } from "../../../build/source/wording.ts";
import type { Doubt } from "../../../engine/save/fit/doubts.ts";
import type { Label } from "../../../format/program.ts";
import { placeIn } from "../../program/listing.ts";
import type { Loaded } from "../load_place.ts";
import type { Update } from "../update.ts";
import { cite, lineOf, positionOf, type Version } from "../version.ts";

/** Neighbouring places of one label with a doubt, which come from one edit. It has the gravest of their kinds. */
interface Stretch {
  kind: Doubt["kind"];
  loads: Loaded[];
}

const GRAVEST_FIRST: Doubt["kind"][] = ["restart", "recovery", "guess", "gone"];

export function reportDoubtfulPlaces(update: Update): void {
  const stretches = [...update.loads].flatMap(([name, loads]) => stretchesOf(update, name, loads));
  const lost = stretches.filter(({ kind }) => kind === "restart" || kind === "recovery");
  for (const stretch of new Set(stretches).difference(new Set(lost))) reportNearMiss(update, stretch);
  // Labels that stood together and were deleted together have the same neighbour.
  const located = lost.map((stretch) => ({ ...stretch, at: whereItStood(update, stretch.loads[0].place.line.label) }));
  for (const group of Map.groupBy(located, ({ at }) => cite(at)).values()) reportLost(update, group[0].at, group);
}

function stretchesOf({ loads: changed }: Update, name: string, loads: Loaded[]): Stretch[] {
  const stretches: Stretch[] = [];
  let open: Stretch | undefined;
  for (const ofLine of Map.groupBy(loads, ({ place }) => place.line).values()) {
    // A doubt about another changed label on the stack is reported with the places of that label.
    const has = (load: Loaded, kind: Doubt["kind"]): boolean =>
      load.doubts.some((doubt) => doubt.kind === kind && (doubt.name === name || !changed.has(doubt.name)));
    const kind = GRAVEST_FIRST.find((kind) => ofLine.some((load) => has(load, kind)));
    if (!kind) open = undefined;
    else {
      if (!open) stretches.push(open = { kind, loads: [] });
      if (GRAVEST_FIRST.indexOf(kind) < GRAVEST_FIRST.indexOf(open.kind)) open.kind = kind;
      open.loads.push(ofLine.find((load) => has(load, kind))!);
    }
  }
  return stretches;
}

function savesAt(loads: Loaded[]): string {
  const more = loads.length > 1 ? `, or at ${counted(loads.length - 1, "more line")} after it,` : "";
  return `A save at the old ${cite(lineOf(loads[0].place.line))}${more}`;
}

function reportNearMiss(update: Update, { kind, loads }: Stretch): void {
  const { now, report, renamed } = update;
  const [{ place: { line, stack: saved }, stack }] = loads;
  const name = renamed.get(line.label.name) ?? line.label.name;
  const frame = line === saved.at(-1) ? stack.at(-1) : stack.findLast(({ label }) => label === name) ?? stack[0];
  const label = frame && now.game.program.label(frame.label);
  const at = label
    ? positionOf(now, placeIn(label, Math.min(frame.line, label.lines.length - 1)))
    : whereItStood(update, line.label);
  if (kind === "gone") {
    return report.hint(at, "save-line-deleted", `${savesAt(loads)} has lost its line, and goes on here.`);
  }
  const mend = now.game.program.search(name)
    ? "Keep one of the old lines there as it was or, if the place is right, silence this warning."
    : 'Name the label\'s successor in "saves.renamedLabels".';
  const message = `${savesAt(loads)} cannot be placed for certain. It goes on here, and the player is told. ${mend}`;
  report.warn(at, "save-place-guessed", message);
}

function reportLost({ now, report }: Update, at: Position, group: Stretch[]): void {
  const names = [...new Set(group.map(({ loads }) => loads[0].place.line.label.name))];
  const listed = names.slice(0, 5).map((name) => `"${name}"`).join(", ") +
    (names[5] ? ` and ${names.length - 5} more` : "");
  const place = `${names.length > 1 ? "the labels" : "the label"} ${listed}`;
  const message = `A save in ${place} (the old ${cite(lineOf(group[0].loads[0].place.line))}) ` +
    fallback(now, group[0].kind, "renamedLabels", names[0]);
  report.warn(at, "save-place-lost", message);
}

/** What becomes of a save whose place is lost, and the mend. */
export function fallback({ source }: Version, kind: Doubt["kind"], list: string, name: string): string {
  const mend = `Name its successor, as in "saves: { ${list}: { ${name}: NEW } }"`;
  return kind === "recovery"
    ? `loses its place, and goes on at "${source.config.common.saves.recoveryLabel}". ${mend}, or keep it.`
    : `loses its place, and can only start again at "main". ${mend}, keep it, or set "saves.recoveryLabel".`;
}

/** The label that now stands where an old one did. If its file is gone, this is the config of saves. */
function whereItStood({ old, now, renamed }: Update, label: Label): Position {
  const inFile = ({ flow }: Version): Label[] =>
    [...flow.labels.values()].map(({ label }) => label).filter(({ file }) => file === label.file).sort((a, b) =>
      a.line - b.line
    );
  const [before, today] = [inFile(old), inFile(now)];
  const positions = new Map(today.map(({ name }, index) => [name, index]));
  const earlier = before.filter(({ line }) => line < label.line).map(({ name }) =>
    positions.get(renamed.get(name) ?? name)
  );
  const found = today[(earlier.findLast((index) => index !== undefined) ?? -1) + 1] ?? today.at(-1);
  return found ? positionOf(now, found) : now.source.locate(["common", "saves"]);
}
