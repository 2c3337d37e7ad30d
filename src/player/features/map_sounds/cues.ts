import { presetOf, type SoundCue } from "../../../format/sound_cue.ts";
import type { Session } from "../../session.ts";
import { audioOf } from "../audio/game_audio.ts";
import { SAMPLE_RATE, synthesise } from "./synth.ts";

export type PlayCue = (cue: SoundCue, volume: number) => void;

export function connect(session: Session): PlayCue {
  const audio = audioOf(session);
  return (cue, volume) => {
    const { sounds } = audio.wake();
    const id = [cue].flat().join(" ");
    const synthesised = !audio.find(id) && presetOf(cue);
    if (!synthesised) return audio.play(id, 0, volume);
    const samples = synthesise(synthesised.preset, synthesised.seed);
    const buffer = new AudioBuffer({ length: samples.length, sampleRate: SAMPLE_RATE });
    buffer.copyToChannel(samples, 0);
    sounds.play({ id, decoded: Promise.resolve(buffer), loop: false, rate: 1, volume });
  };
}
