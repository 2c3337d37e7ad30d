import { join } from "node:path";
import { isRealError, type Report } from "../../source/diagnostics.ts";
import { SCRIPT_FILE } from "../../source/layout/files.ts";
import { isWithin } from "../../source/layout/paths.ts";
import type { LabelSource } from "../syntax/tree.ts";

/** How one label can lead to others. */
export interface Exits {
  /** The labels that it names in any way, also in a string such as an `onClick`. */
  labels: Set<string>;
  /** How the strings that it builds begin or end, since they may be the names of labels. */
  prefixes: Set<string>;
  suffixes: Set<string>;
}

export function noExits(): Exits {
  return { labels: new Set(), prefixes: new Set(), suffixes: new Set() };
}

/** The labels that can be reached from the roots, nearest first. */
export function reachableLabels(roots: Iterable<string>, exits: Map<string, Exits>, computed: boolean): Set<string> {
  const reached = new Set([...roots].filter((name) => exits.has(name)));
  const tried = new Set<string>();
  const addMatching = (pattern: string, matches: (name: string) => boolean): void => {
    if (!computed || tried.has(pattern)) return;
    tried.add(pattern);
    for (const name of exits.keys()) if (matches(name)) reached.add(name);
  };
  // A Set's iterator also visits what is added on the way.
  for (const name of reached) {
    const { labels, prefixes, suffixes } = exits.get(name)!;
    for (const label of labels) reached.add(label);
    for (const prefix of prefixes) addMatching(`^${prefix}`, (label) => label.startsWith(prefix));
    for (const suffix of suffixes) addMatching(`$${suffix}`, (label) => label.endsWith(suffix));
  }
  return reached;
}

/** A map or a module that is missing or broken may well lead to labels, and one fault is not to be told many times. */
export function mayHideLabels(root: string, { diagnostics }: Report): boolean {
  const isOfWorld = (file: string): boolean => ["maps", "objects"].some((name) => isWithin(file, join(root, name)));
  return diagnostics.filter(isRealError).some(({ severity, code, file }) =>
    severity === "error" &&
    (SCRIPT_FILE.test(file) ? code === "unknown-map" : code !== "unknown-label" && isOfWorld(file))
  );
}

/** `mentioned` are the labels that only a comment in the game's code leads to. */
export function reportUnreachable(
  labels: Map<string, LabelSource>,
  reached: Set<string>,
  mentioned: Set<string>,
  report: Report,
): void {
  for (const { name, at } of labels.values()) {
    if (reached.has(name)) continue;
    report[mentioned.has(name) ? "hint" : "warn"](at, "unreachable-label", `Nothing leads to the label "${name}".`);
  }
}
