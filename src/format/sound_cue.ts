/** How maps name a sound. The checker and the player share this. */

export const SOUND_PRESETS = [
  "PICKUP",
  "LASER",
  "JUMP",
  "FALL",
  "POWERUP",
  "EXPLOSION",
  "BLIP",
  "HIT",
  "RANDOM",
] as const;

export type SoundPreset = typeof SOUND_PRESETS[number];

/** An id of the audio config, a file, or a preset. A preset's seed follows it in a list, or after a space. */
export type SoundCue = string | [name: string, seed?: number];

export function presetOf(cue: SoundCue): { preset: SoundPreset; seed: number } | undefined {
  const [, name, seed = 0] = /^(\w+)(?: +(-?[\d.]+))?$/.exec([cue].flat().join(" ").trim()) ?? [];
  const preset = SOUND_PRESETS.find((known) => known === name);
  return preset && { preset, seed: Number(seed) };
}
