/**
 * The new side of an alignment: a label's lines, with the labels that it jumps to or runs written out in place. Unfolded
 * like this, a story reads the same after a label is split, or after lines become a label of their own.
 */
import { targetOf } from "../../../format/fingerprint.ts";
import { hashOf, type Label, type Line } from "../../../format/program.ts";
import type { Game } from "../../game.ts";
import { isRemembered, kindOf } from "../excerpt.ts";
import { labelsOnWay } from "./labels.ts";
import type { OldLines } from "./old_lines.ts";

/** A place in today's story, before the line at `index`. */
export interface Position {
  label: Label;
  index: number;
  /** The `jump` or `run` that leads into the label. The label that was unfolded has none. */
  entry?: NewLine;
}

export interface NewLine extends Position {
  line: Line;
  hash: string;
  kind: string;
}

/** In a long label, only the lines this near to a remembered one are looked at. */
const REACH = 24;
/** Of a line that a label has more often than this, only the copy with the same number says where to look. */
const MOST_COPIES = 3;
const MOST_LINES = 1500;
/** Each label may have to be fetched. */
const MOST_LABELS = 24;

const copies = new WeakMap<Line[], Map<string, number[]>>();

/** The indices of a label's lines that have this hash. */
export function copiesIn({ lines }: Label, hash: string): number[] {
  if (!copies.has(lines)) {
    const byHash = new Map<string, number[]>();
    lines.forEach(([id], index) => byHash.get(hashOf(id))?.push(index) ?? byHash.set(hashOf(id), [index]));
    copies.set(lines, byHash);
  }
  return copies.get(lines)!.get(hash) ?? [];
}

/**
 * `oldIndex` is where the saved line stood. A jump or call is followed on the way to one of the `holders`, the labels that
 * have some of the remembered lines now. If it `explores`, so is one that the save does not remember.
 */
export function unfold(
  game: Game,
  root: Label,
  old: OldLines,
  oldIndex: number,
  holders: string[],
  explores: boolean,
): NewLine[] {
  const hashes = new Set(old.lines.map(({ hash }) => hash));
  const unfolded: NewLine[] = [];
  const wanted = labelsOnWay(game, root.name, holders);
  let labels = 0;
  const add = (label: Label, entry?: NewLine): void => {
    const known = old.lines.flatMap(({ hash, id }) => {
      const indices = copiesIn(label, hash);
      return indices.length <= MOST_COPIES ? indices : indices.filter((index) => label.lines[index][0] === id);
    });
    const ways = wanted.size === 0
      ? []
      : label.lines.flatMap((line, index) => wanted.has(targetOf(line)!) ? index : []);
    const centres = [...known, ...ways, entry ? 0 : Math.min(oldIndex, label.lines.length - 1)];
    for (const index of indicesNear(centres, label.lines.length)) {
      const line = label.lines[index];
      if (!isRemembered(line) || (entry && unfolded.length >= MOST_LINES)) continue;
      const [id, , keyword] = line;
      const target = targetOf(line);
      const here: NewLine = { label, index, entry, line, hash: hashOf(id), kind: kindOf(keyword) };
      unfolded.push(here);
      if (target === undefined || pathTo(here).some((step) => step.label.name === target)) continue;
      const isWanted = wanted.has(target) || (explores && !hashes.has(here.hash) && labels++ < MOST_LABELS);
      const next = isWanted && game.program.search(target);
      if (next) add(next, here);
    }
  };
  add(root);
  return unfolded;
}

/** The label's last line always counts, since it may lead to the rest. */
function* indicesNear(centres: number[], length: number): Generator<number> {
  let next = 0;
  for (const centre of centres.sort((a, b) => a - b)) {
    for (next = Math.max(next, centre - REACH); next <= centre + REACH && next < length; next++) yield next;
  }
  if (next < length) yield length - 1;
}

/** The entries that lead to a position, outermost first, and then the position itself. */
export function pathTo(position: Position): Position[] {
  return position.entry ? [...pathTo(position.entry), position] : [position];
}

/** Below 0 if the story comes to `one` first. Both must be of one unfolding. */
export function compare(one: Position, other: Position): number {
  const [path, otherPath] = [pathTo(one), pathTo(other)];
  const depth = path.findIndex(({ index }, at) => index !== otherPath[at]?.index);
  return depth < 0 || !otherPath[depth] ? path.length - otherPath.length : path[depth].index - otherPath[depth].index;
}
