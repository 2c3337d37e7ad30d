/** Guesses the new name of a map of which a version 1 save holds neither a signature nor a drawing. */
import { MAX_SIDE } from "../../../format/map/ascii_map.ts";
import type { IndexedMap } from "../../../format/map/signature/signature.ts";
import type { Game } from "../../game.ts";
import { recoveryLabel } from "../../recovery.ts";
import type { GameState } from "../../state.ts";

/** `free` holds the maps that the save has not visited. */
export function findUnsigned(game: Game, state: GameState, name: string, free: IndexedMap[]): string | undefined {
  const { player, maps } = state.world!;
  const here = player?.map === name ? player : undefined;
  const ids = [...Object.keys(maps[name].entities).map(Number), ...here?.touching ?? []].filter((id) => id > 0);
  if (!here && ids.length === 0) return undefined;
  const hasId = (map: IndexedMap, id: number): boolean =>
    map.isAscii ? id >= MAX_SIDE ** 2 : map.ids.some(([first, last]) => id >= first && id <= last);
  const fitting = free.filter((map) =>
    (!here?.entry || map.entries.includes(here.entry)) && ids.every((id) => hasId(map, id))
  );
  if (fitting.length <= 1 || !here) return fitting.length === 1 ? fitting[0].name : undefined;
  // A running label may have entered the map. So may the recovery label, if the save has seen no other map.
  const labels = state.stack.map(({ label }) => label);
  if (Object.keys(maps).length === 1) labels.push(recoveryLabel(game));
  const entered = labels.flatMap((label) => game.program.search(label)?.lines ?? [])
    .flatMap(([, , keyword, map]) => keyword === "enter_map" ? [map] : []);
  const named = fitting.filter((map) => entered.includes(map.name));
  return named.length === 1 ? named[0].name : undefined;
}
