/** Foresees which short sounds are about to be played. */
import type { Game } from "../../../engine/game.ts";
import { mapHere } from "../../../engine/tracks.ts";
import type { BakedMap } from "../../../format/map/baked_map.ts";
import type { Config } from "../../../format/config/mod.ts";
import { objectsOf } from "../preload/map_labels.ts";
import { upcoming } from "../preload/upcoming.ts";
import { soundsOf, voiceOf } from "./voices.ts";

/** A map may have thousands of objects, and is asked about after every line. */
const cuesByMap = new WeakMap<BakedMap, unknown[]>();

function cuesOn(map: BakedMap): unknown[] {
  if (!cuesByMap.has(map)) cuesByMap.set(map, [...new Set(objectsOf(map).map(({ properties }) => properties?.sound))]);
  return cuesByMap.get(map)!;
}

/** Ids and files. */
export function neededSounds(game: Game): Set<string> {
  const { audio, characters } = game.config;
  const map = mapHere(game);
  const { sounds, speakers } = upcoming(game);
  const narrator = game.state.cast.gameCharacter ?? characters.config.gameCharacter;
  const voices = new Set([narrator, ...speakers].map((who) => voiceOf(audio, who)));
  const names = [
    ...sounds,
    ...Object.entries(audio.audioTriggers).flatMap(([event, id]) => canHappen(game.config, event) ? id : []),
    ...[...voices].flatMap((voice) => soundsOf(audio, voice)),
    ...(map ? cuesOn(map) : []),
  ];
  return new Set(names.filter((name) => typeof name === "string"));
}

function canHappen({ items, skills, buttons }: Config, event: string): boolean {
  const hasAny = (things: object): boolean => Object.keys(things).length > 0;
  if (event === "onItemUsed") return hasAny(items.items);
  if (event === "onButtonClicked") return hasAny(buttons.buttons);
  return !event.startsWith("onSkillCheck") || hasAny(skills.skills);
}
