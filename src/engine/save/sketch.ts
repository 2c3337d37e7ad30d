/**
 * A sketch stands for a text in a few characters, and tells how alike two texts are. It is a MinHash with one
 * permutation. Saves hold sketches, so the function must never change.
 */

const SLOTS = 24;
const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const EMPTY_SLOT = ".";

export function sketchOf(text: string): string {
  const least: number[] = Array(SLOTS).fill(Infinity);
  const add = (feature: string): void => {
    const hash = scramble(feature);
    least[hash % SLOTS] = Math.min(least[hash % SLOTS], Math.floor(hash / SLOTS));
  };
  for (const word of text.toLowerCase().match(/[\p{L}\p{N}\p{M}]+/gu) ?? [text]) {
    // Sorted letters let a word match itself with two letters swapped.
    add([...word].sort().join(""));
    const padded = ` ${word} `;
    for (let at = 0; at + 3 <= padded.length; at++) add(`3${padded.slice(at, at + 3)}`);
  }
  return least.map((value) => value === Infinity ? EMPTY_SLOT : DIGITS[value % DIGITS.length]).join("");
}

/** From 0 to 1: about the share of their features that the two texts have in common. */
export function similarity(one: string, other: string): number {
  if (!one || !other) return 0;
  let [used, shared] = [0, 0];
  for (let slot = 0; slot < SLOTS; slot++) {
    if (one[slot] === EMPTY_SLOT && other[slot] === EMPTY_SLOT) continue;
    used++;
    if (one[slot] === other[slot]) shared++;
  }
  return shared / (used || 1);
}

/** FNV-1a, with a last step that mixes its low bits. */
function scramble(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  hash = Math.imul(hash ^ hash >>> 16, 0x85ebca6b);
  return (hash ^ hash >>> 13) >>> 0;
}
