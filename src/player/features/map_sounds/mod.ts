import { presetOf, type SoundCue } from "../../../format/sound_cue.ts";
import type { Feature } from "../../feature.ts";
import { audioOf, type GameAudio } from "../audio/game_audio.ts";
import { shareVolumes } from "../audio/shared_volumes.ts";
import { SAMPLE_RATE, synthesise } from "./synth.ts";

/** Plays the sounds of maps. A game without other audio opens no mixer until the first of them. */
export const feature: Feature = {
  start(session) {
    shareVolumes(session);
    session.listen((signal) => signal.type === "cue" && playCue(audioOf(session), signal.cue, signal.volume));
  },
};

function playCue(audio: GameAudio, cue: SoundCue, volume: number): void {
  const { sounds } = audio.wake();
  const id = [cue].flat().join(" ");
  const synthesised = !audio.find(id) && presetOf(cue);
  if (!synthesised) return audio.play(id, 0, volume);
  const samples = synthesise(synthesised.preset, synthesised.seed);
  const buffer = new AudioBuffer({ length: samples.length, sampleRate: SAMPLE_RATE });
  buffer.copyToChannel(samples, 0);
  sounds.play({ id, decoded: Promise.resolve(buffer), loop: false, rate: 1, volume });
}
