/** Tells the compiler about the labels and maps at which pages start a game. */
import { createHash } from "node:crypto";
import type { Position } from "../source/diagnostics.ts";
import type { GameSource } from "../source/game_source.ts";
import { didYouMean } from "../source/suggest.ts";
import type { MapFacts } from "../script/mod.ts";
import type { GameBuild } from "./game_build.ts";
import type { Named, PageGame } from "./page_game.ts";

/** The label that a new game runs. For a map it is generated, under a name that saves can rely on. */
export function startLabel({ label, map, entry }: PageGame): string | undefined {
  if (!map) return label?.name === "main" ? undefined : label?.name;
  const place = JSON.stringify([map.name, entry?.name, label?.name]);
  return `page_start_${createHash("sha256").update(place).digest("hex").slice(0, 8)}`;
}

/** The game with a label for each page that starts on a map, and the labels that pages lead to. */
export function withStarts(build: GameBuild, source: GameSource): { source: GameSource; maps: MapFacts } {
  const maps: MapFacts = build.maps ?? { names: [], labels: [] };
  const labels = [...maps.labels];
  const generated = new Map<string, GameSource["scripts"][number]>();
  for (const { game, file } of build.pages) {
    if (game?.root !== build.root) continue;
    const { label, map, entry } = game;
    if (label) labels.push({ ...label, owner: "the front matter" });
    if (!map) continue;
    const entries = maps.world?.names.entries.get(map.name) ?? [];
    if (!isKnown(build, "map", map, maps.names) || (entry && !isKnown(build, "entry", entry, entries))) {
      // A lenient build goes on, and this page then starts at the beginning.
      delete game.map;
      continue;
    }
    const name = startLabel(game)!;
    const place = [map, entry].flatMap((part) => part ? JSON.stringify(part.name) : []).join(" ");
    const text = `${name}:\n  enter_map ${place}\n${label ? `  jump ${label.name}\n` : ""}`;
    generated.set(name, { file, text: linesBefore(map.at) + text });
    labels.push({ name, at: map.at });
  }
  return { source: { ...source, scripts: [...source.scripts, ...generated.values()] }, maps: { ...maps, labels } };
}

/**
 * Pads a generated script with blank lines, so that an error in its `enter_map` points at the line that names the map.
 */
function linesBefore({ line }: Position): string {
  return "\n".repeat(Math.max(0, line - 2));
}

function isKnown({ report }: GameBuild, kind: string, { name, at }: Named, known: string[]): boolean {
  if (known.includes(name)) return true;
  const stem = name.replace(/^.*\/|(\.map)?\.\w+$/g, "");
  const hint = known.includes(stem) ? ` Did you mean "${stem}"?` : didYouMean(name, known);
  report.error(at, `unknown-${kind}`, `Unknown ${kind} "${name}" in the front matter.${hint}`);
  return false;
}
