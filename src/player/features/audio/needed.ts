/** Foresees which short sounds are about to be played. */
import type { Game } from "../../../engine/game.ts";
import { mapHere } from "../../../engine/tracks.ts";
import type { Config } from "../../../format/config.ts";
import { namesOn } from "../preload/map_names.ts";
import { upcoming } from "../preload/upcoming.ts";
import { soundsOf, voiceOf } from "./voices.ts";

/** Ids and files. */
export function neededSounds(game: Game): Set<string> {
  const { audio, characters } = game.config;
  const map = mapHere(game);
  const onMap = map && namesOn(map);
  const { sounds, speakers } = upcoming(game, onMap?.labels);
  const narrator = game.state.cast.gameCharacter ?? characters.config.gameCharacter;
  const voices = new Set([narrator, ...speakers].map((who) => voiceOf(audio, who)));
  const names = [
    ...sounds,
    ...Object.entries(audio.audioTriggers).flatMap(([event, id]) => canHappen(game.config, event) ? id : []),
    ...[...voices].flatMap((voice) => soundsOf(audio, voice)),
    ...onMap?.cues ?? [],
  ];
  return new Set(names.filter((name) => typeof name === "string"));
}

function canHappen({ items, skills, buttons }: Config, event: string): boolean {
  const needs = event === "onItemUsed"
    ? items.items
    : event === "onButtonClicked"
    ? buttons.buttons
    : event.startsWith("onSkillCheck") && skills.skills;
  return !needs || Object.keys(needs).length > 0;
}
