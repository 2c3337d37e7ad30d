/** Which options the player has picked. A pick is known by the hashes of its prompt and its option, joined. */
import { LINE_HASH_LENGTH } from "../format/program.ts";
import type { GameState } from "./state.ts";

/** How many different options count as seen, so that a save does not grow with the time played. */
const REMEMBERED_PICKS = 2000;

const KEY_LENGTH = 2 * LINE_HASH_LENGTH;

export function wasPicked({ seenChoices }: GameState, prompt: string, option: string): boolean {
  return seenChoices.includes(prompt + option);
}

export function notePick(state: GameState, prompt: string, option: string): void {
  const key = prompt + option;
  state.seenChoices = (state.seenChoices.replace(key, "") + key).slice(-REMEMBERED_PICKS * KEY_LENGTH);
}

/** Oldest first. */
export function picksOf({ seenChoices }: GameState): [prompt: string, option: string][] {
  const keys = seenChoices.match(new RegExp(`.{${KEY_LENGTH}}`, "g")) ?? [];
  return keys.map((key) => [key.slice(0, LINE_HASH_LENGTH), key.slice(LINE_HASH_LENGTH)]);
}
