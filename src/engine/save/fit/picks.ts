/** Keeps an option that was picked as seen, and so as locked, after its prompt or the option itself is reworded. */
import { hashOf, type Label, type Line } from "../../../format/program.ts";
import type { Game } from "../../game.ts";
import { optionsOf } from "../../interpreter/outline.ts";
import { notePick, picksOf } from "../../seen_choices.ts";
import type { GameState, LockedPick } from "../../state.ts";
import { own, put } from "../../values/records.ts";
import { sketchOfLine } from "../excerpt.ts";
import { similarity } from "../sketch.ts";
import { REWORDED } from "./align.ts";
import { labelNamed, labelsHolding } from "./labels.ts";

/** Each has to be fetched. */
const MOST_LABELS = 12;

interface Option {
  label: Label;
  prompt: Line;
  line: Line;
  /** The hashes of all the options of its choice. */
  hashes: string[];
}

export function fitPicks(game: Game, state: GameState): void {
  for (const [prompt, option] of picksOf(state)) {
    const locked = own(state.lockedPicks, prompt + option);
    const [withPrompt, withOption] = [labelsHolding(game, prompt), labelsHolding(game, option)];
    const intact = withPrompt.filter((name) => withOption.includes(name));
    if (locked ? intact.includes(locked.label) : intact.length > 0) continue;
    const found = locked
      ? findDescribed(game, prompt, option, locked, [...withPrompt, ...withOption])
      : findByOption(game, state, option, withOption);
    if (!found) continue;
    const [newPrompt, newOption] = [hashOf(found.prompt[0]), hashOf(found.line[0])];
    notePick(state, newPrompt, newOption);
    if (locked) put(state.lockedPicks!, newPrompt + newOption, { ...locked, label: found.label.name });
  }
}

function optionsIn(game: Game, names: string[]): Option[] {
  const labels = [...new Set(names)].slice(0, MOST_LABELS).flatMap((name) => labelNamed(game, name) ?? []);
  return labels.flatMap((label) =>
    label.lines.flatMap((prompt, index) => {
      const lines = prompt[2] === "#ask" ? optionsOf(label, index) : [];
      const hashes = lines.map(([id]) => hashOf(id));
      return lines.map((line) => ({ label, prompt, line, hashes }));
    })
  );
}

/** With only its hashes, a pick is followed if one choice has that option, in the story or where the player has been. */
function findByOption(
  game: Game,
  { stack, left = [] }: GameState,
  option: string,
  holders: string[],
): Option | undefined {
  const visited = [...stack.map(({ label }) => label), ...left.map(([name]) => name)];
  const names = holders.length > 1 ? holders.filter((name) => visited.includes(name)) : holders;
  const found = optionsIn(game, names).filter(({ line }) => hashOf(line[0]) === option);
  return found.length === 1 ? found[0] : undefined;
}

/** The choice is known by its prompt, its other options and its label, and then the option by its words. */
function findDescribed(
  game: Game,
  prompt: string,
  option: string,
  locked: LockedPick,
  holders: string[],
): Option | undefined {
  const others = locked.options.split(" ").filter((hash) => hash !== option);
  const names = [locked.label, ...holders, ...others.flatMap((hash) => labelsHolding(game, hash))];
  const home = labelNamed(game, locked.label);
  const scored = optionsIn(game, names).flatMap((one) => {
    const hash = hashOf(one.line[0]);
    if (others.includes(hash) || (hash !== option && one.hashes.includes(option))) return [];
    const kept = others.filter((other) => one.hashes.includes(other)).length;
    const ofPrompt = hashOf(one.prompt[0]) === prompt ? 1 : similarity(locked.prompt, sketchOfLine(one.prompt));
    const ofOption = hash === option ? 1 : similarity(locked.option, sketchOfLine(one.line));
    const ofChoice = ofPrompt + kept / Math.max(1, others.length) + (one.label === home ? 0.5 : 0);
    const isOneForOne = kept === others.length && one.hashes.length === others.length + 1;
    const isSame = (ofOption >= REWORDED || isOneForOne) && ofChoice + ofOption >= 1.3;
    return isSame ? [{ one, score: ofChoice + ofOption }] : [];
  });
  return scored.sort((a, b) => b.score - a.score)[0]?.one;
}
