/** Pairs the effects, calls and options of the new story with those of the old, so that the rest are known to be new. */
import { isOption } from "../../engine/interpreter/outline.ts";
import { hashOf } from "../../format/program.ts";
import type { FlowLine } from "./flow/story_flow.ts";
import { isUnchanged } from "./landings.ts";
import type { Version } from "./version.ts";

/** What a line can be known by. Labels have their new names. */
interface Traits {
  label: string;
  content: string;
  /** The contents of the lines beside it. */
  before: string;
  after: string;
  /** What it does, whatever its amount, value or wording. */
  purpose: string;
}

/** The surest come first. */
const LIKENESSES: (keyof Traits)[][] = [
  ["label", "content", "before", "after"],
  ["label", "content", "before"],
  ["label", "content", "after"],
  ["content", "before", "after"],
  ["label", "content"],
  ["content", "before"],
  ["content", "after"],
  ["label", "purpose", "before"],
  ["label", "purpose", "after"],
  ["content"],
  ["label", "purpose"],
  ["purpose"],
];

/** Gives the old line of each new one that has one, by the new one's node. */
export function findCounterparts(old: Version, now: Version, renamed: Map<string, string>): Map<number, FlowLine> {
  const counterparts = new Map<number, FlowLine>();
  const [removed, added] = [new Map<FlowLine, Traits>(), new Map<FlowLine, Traits>()];
  const kept = new Set([...now.flow.labels.keys()].filter((name) => isUnchanged(old, now, name)));
  old.flow.lines.forEach((line) => {
    const { name } = line.label;
    if (!matters(line)) return;
    if (kept.has(name)) counterparts.set(now.flow.labels.get(name)!.first + line.index, line);
    else removed.set(line, traitsOf(line, (name) => now.flow.labels.has(name) ? name : renamed.get(name) ?? name));
  });
  now.flow.lines.forEach((line) => {
    if (matters(line) && !counterparts.has(line.node)) added.set(line, traitsOf(line, (name) => name));
  });
  for (const likeness of LIKENESSES) {
    const keyOf = (traits: Traits): string => likeness.map((trait) => traits[trait]).join("\n");
    const candidates = Map.groupBy([...removed].reverse(), ([, traits]) => keyOf(traits));
    for (const [line, traits] of added) {
      const [partner] = candidates.get(keyOf(traits))?.pop() ?? [];
      if (!partner) continue;
      counterparts.set(line.node, partner);
      removed.delete(partner);
      added.delete(line);
    }
  }
  return counterparts;
}

function matters({ changes, calls, jumps, label, index }: FlowLine): boolean {
  return changes.length + calls.length + jumps.length > 0 || isOption(label.lines[index][2]);
}

function traitsOf({ label, index, changes, calls, jumps }: FlowLine, today: (label: string) => string): Traits {
  const contentAt = (at: number): string => hashOf(label.lines[at]?.[0] ?? "");
  const started = [...calls.map(({ label }) => label), ...jumps].map(today);
  return {
    label: today(label.name),
    content: contentAt(index),
    before: contentAt(index - 1),
    after: contentAt(index + 1),
    purpose: [...changes.map(({ name }) => name), ...started].join(),
  };
}
