/** Reads ahead in the script for the pictures and sounds that are about to be needed. */
import type { Game } from "../../../engine/game.ts";
import { NotLoaded } from "../../../engine/interpreter/resources.ts";
import { own } from "../../../engine/records.ts";
import { imagePath, portraitPath } from "../../../format/asset_paths.ts";
import type { Expression, Label } from "../../../format/program.ts";

const LINES_A_LABEL = 60;
const LINES_IN_ALL = 400;

/** The nearest come first. */
export interface Upcoming {
  /** Paths among the public files. */
  pictures: Set<string>;
  sounds: Set<string>;
  speakers: Set<string>;
}

/** `labels` may start at any time too. Names that a script computes cannot be foreseen. */
export function upcoming(game: Game, labels: string[] = []): Upcoming {
  const { config, state } = game;
  const [paths, sounds, speakers] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const starts = new Map(state.stack.toReversed().map(({ label, line }) => [label, line]));
  const addImage = (name: string | undefined): unknown => name && paths.add(imagePath(config, name));
  const addLabel = (name: string | undefined): unknown => name && !starts.has(name) && starts.set(name, 0);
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
    const sprite = own(own(config.characters.characters, who)?.sprites, pose);
    const file = typeof sprite === "string" ? sprite : sprite?.image;
    if (file) paths.add(portraitPath(config, file));
  };
  const read = (expression: Expression): void => {
    if (!Array.isArray(expression)) return;
    const [keyword, ...args] = expression;
    const [first, second, third] = args.map((arg) => typeof arg === "string" ? arg : undefined);
    if (keyword === "set_screen") addScreen(first);
    else if (keyword === "create_sprite") addImage(first);
    else if (keyword === "play" && first === "sound" && second) sounds.add(second);
    else if (keyword === "jump" || keyword === "run") addLabel(first);
    else if (keyword === "talk" || keyword === "think") addPortrait(first, second);
    else if (keyword === "#ask") addPortrait(second, third);
    args.forEach(read);
  };

  state.screens.forEach((id) => addScreen(id));
  labels.forEach(addLabel);
  let allowance = LINES_IN_ALL;
  for (const [label, start] of starts) {
    const found = labelIfLoaded(game, label);
    const end = start + LINES_A_LABEL;
    const lines = found?.lines.slice(start, end) ?? [];
    for (const [line, path] of found?.pictures ?? []) if (line >= start && line < end) paths.add(path);
    for (const line of lines) read(line.slice(2) as Expression);
    if ((allowance -= lines.length) <= 0) break;
  }
  return { pictures: paths, sounds, speakers };
}

function labelIfLoaded({ program }: Game, label: string): Label | undefined {
  try {
    return program.search(label);
  } catch (error) {
    if (error instanceof NotLoaded) return undefined;
    throw error;
  }
}
