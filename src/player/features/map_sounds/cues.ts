import { presetOf, type SoundCue } from "../../../format/sound_cue.ts";
import { isOnTitle, type Session } from "../../session.ts";
import { Mixer } from "../audio/mixer.ts";
import { Sounds } from "../audio/sounds.ts";
import { SAMPLE_RATE, synthesise } from "./synth.ts";

export type PlayCue = (cue: SoundCue, volume: number) => void;

export function connect(session: Session): PlayCue {
  const mixer = new Mixer(session, true);
  const sounds = new Sounds(mixer);
  const { context } = mixer;
  session.listen(({ type }) => {
    if (type !== "change") return;
    mixer.applyVolumes();
    if (isOnTitle(session.game)) sounds.stopLoops();
  });
  return (cue, volume) => {
    context.resume();
    const name = [cue].flat().join(" ");
    const synthesised = !mixer.find(name) && presetOf(cue);
    if (!synthesised) return sounds.play(name, 0, volume);
    const samples = synthesise(synthesised.preset, synthesised.seed);
    const buffer = new AudioBuffer({ length: samples.length, sampleRate: SAMPLE_RATE });
    buffer.copyToChannel(samples, 0);
    const [source, output] = [new AudioBufferSourceNode(context, { buffer }), mixer.input("sound", volume)];
    source.onended = () => output.disconnect();
    source.connect(output);
    source.start();
  };
}
