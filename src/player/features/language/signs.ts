import { own } from "../../../engine/values/records.ts";
import type { Game } from "../../../engine/game.ts";
import { type BakedMap, type BakedText, mapKey } from "../../../format/map/baked_map.ts";
import { type Catalog, entityPlace, placedKey } from "../../../format/translation.ts";

/** Gives the text objects of the open map the words that are drawn for them. */
export function translateSigns({ state, resources }: Game, { texts }: Catalog): void {
  const name = state.world?.player?.map;
  if (name === undefined) return;
  for (const { id, text } of resources.peek<BakedMap>(mapKey(name))?.objects ?? []) {
    if (!text) continue;
    const value = own(texts, placedKey(entityPlace(name, id), text.content)) ?? own(texts, text.content);
    // Not enumerable, so that it is no part of what a save compares or keeps.
    Object.defineProperty(text, "translation" satisfies keyof BakedText, { value, configurable: true });
  }
}
