import type { Story } from "../../engine/host.ts";
import type { Label } from "../../format/program.ts";
import { callsOn, labelsIn } from "../../build/script/listing.ts";
import { typeOfArgument } from "./listing.ts";

const ASKS_OR_LEAVES = /^(#ask|text_field|return|menu_return|change_scene|#own .*|#js.*)$/;

/** Finds the labels that can never be left: whatever the variables hold, every path jumps to another such label. */
export function closedLabels(story: Story): Set<string> {
  const labels = labelsIn(story.resources);
  const jumps = new Map(labels.map((label) => [label.name, jumpsOf(label)]));
  const sources = Map.groupBy(
    [...jumps].flatMap(([from, all]) => all?.map((to) => ({ from, to })) ?? []),
    ({ to }) => to,
  );
  const open = new Set([...jumps.keys(), ...sources.keys()].filter((name) => !jumps.get(name)));
  // A Set's iterator also visits what is added on the way.
  for (const name of open) for (const { from } of sources.get(name) ?? []) open.add(from);
  return new Set([...jumps.keys()].filter((name) => !open.has(name)));
}

/** Returns the labels that it jumps to, or `undefined` if it can also end in another way. */
function jumpsOf({ lines }: Label): string[] | undefined {
  if (lines.at(-1)?.[2] !== "jump") return undefined;
  const targets: string[] = [];
  for (const [keyword, ...args] of callsOn(lines)) {
    if (keyword === "jump" && typeof args[0] === "string") targets.push(args[0]);
    else if (ASKS_OR_LEAVES.test(keyword) || args.some((_, at) => typeOfArgument(keyword, at) === "label")) return;
    else if (/^#(if|goto)$/.test(keyword) && args.includes(lines.length)) return;
  }
  return targets;
}
