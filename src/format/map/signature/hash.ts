/** Quick hashes of 30 bits, which JavaScript keeps as small integers. Saves hold them, so they must not change. */

export function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1) + 0x7f4a7c15 | 0;
  return Math.imul(mixed ^ mixed >>> 15, 0x85ebca6b) >>> 2;
}

export function hashText(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}
