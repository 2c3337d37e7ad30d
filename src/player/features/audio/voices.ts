import { own } from "../../../engine/values/records.ts";
import type { AudioConfig, DialogAudio } from "../../../format/config/mod.ts";

/** A character's entry replaces the default whole, so an empty one is silent. */
export function voiceOf({ dialogAudio }: AudioConfig, who: string): DialogAudio {
  return own(dialogAudio?.characterAudio, who) ?? dialogAudio?.defaultAudio ?? {};
}

export function letterSound(audio: AudioConfig, { soundPerLetter }: DialogAudio, letter: string): string | undefined {
  if (!soundPerLetter) return;
  const { prefix = "", suffix = "", sound } = soundPerLetter;
  return [letter.toLowerCase(), letter.toUpperCase()].map((one) => prefix + one + suffix)
    .find((id) => own(audio.files, id)) ?? (/[\p{L}\p{N}]/u.test(letter) ? sound : undefined);
}

/** Every sound that a voice can make. */
export function soundsOf(audio: AudioConfig, voice: DialogAudio): (string | undefined)[] {
  const start = voice.soundPerLetter?.prefix?.length ?? 0;
  const isLetter = (id: string): boolean => letterSound(audio, voice, [...id.slice(start)][0] ?? "") === id;
  return [voice.soundOnNewLine, voice.soundPerLetter?.sound, ...Object.keys(audio.files).filter(isLetter)];
}
