/** Stirs a whole number into a hash. Chance is a hash of seed, rule and position, so an edit changes nothing far away. */
export function mix(hash: number, value: number): number {
  let mixed = Math.imul(hash ^ value, 0x9e3779b1) + 0x7f4a7c15;
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

export function hashText(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

/** From 0 up to, but not including, 1. */
export function chanceAt(hash: number, x: number, y: number): number {
  return (mix(mix(hash, x), y) >>> 0) / 2 ** 32;
}
