/** Reads ahead in the script for the pictures and sounds that are about to be needed. */
import type { Game } from "../../../engine/game.ts";
import { own } from "../../../engine/values/records.ts";
import { pictureOfPose } from "../../../engine/stage/names.ts";
import { mapHere } from "../../../engine/tracks.ts";
import { assetPath, imagePath } from "../../../format/asset_paths.ts";
import { labelsOn } from "./map_labels.ts";
import { readAhead, runningLabels } from "./read_ahead.ts";

/** The nearest come first. */
export interface Upcoming {
  /** Paths among the public files. */
  pictures: Set<string>;
  sounds: Set<string>;
  speakers: Set<string>;
}

/** The labels of buttons and of the map may start at any time too. Names that a script computes cannot be foreseen. */
export function upcoming(game: Game): Upcoming {
  const { config, state } = game;
  const map = mapHere(game);
  const [paths, sounds, speakers] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const starts = new Set(runningLabels(game));
  const addImage = (name: string | undefined): unknown => name && paths.add(imagePath(config, name));
  const addLabel = (name: string | undefined): unknown => name && starts.add(name);
  const addScreen = (id = ""): void => {
    const screen = own(config.screens.screens, id);
    addImage(screen?.background);
    for (const button of screen?.buttons ?? []) {
      const { background, action } = own(config.buttons.buttons, button) ?? {};
      addImage(background);
      addLabel(action);
    }
  };
  const addPortrait = (who = "", pose = ""): void => {
    speakers.add(who);
    const picture = pictureOfPose(config, who, pose);
    if (picture) paths.add(assetPath(config, picture));
  };

  state.screens.forEach((id) => addScreen(id));
  if (map) labelsOn(map).forEach(addLabel);
  readAhead(game, starts, paths, (keyword, [first, second, third]) => {
    if (keyword === "set_screen") addScreen(first);
    else if (keyword === "create_sprite") addImage(first);
    else if (keyword === "play" && first === "sound" && second) sounds.add(second);
    else if (keyword === "talk" || keyword === "think") addPortrait(first, second);
    else if (keyword === "#ask") addPortrait(second, third);
  });
  return { pictures: paths, sounds, speakers };
}
