import { own } from "../../../engine/records.ts";
import type { DialogAudio } from "../../../format/config.ts";
import type { Feature } from "../../feature.ts";
import { isOnTitle, type Session, type Signal } from "../../session.ts";
import { Mixer } from "./mixer.ts";
import { Sounds } from "./sounds.ts";
import { Tracks } from "./tracks.ts";

export const feature: Feature = {
  start(session) {
    let wake: (() => void) | undefined;
    // Browsers allow sound only after a gesture, and may take it away again when the tab is hidden.
    const onGesture = (): void => (wake ??= connect(session))();
    for (const type of ["click", "keydown", "touchend"]) addEventListener(type, onGesture, true);
    document.addEventListener("visibilitychange", () => document.hidden || wake?.());
  },
};

/** Makes the speakers follow the game. Returns the function that starts whatever should be heard and is not. */
function connect(session: Session): () => void {
  const { game } = session;
  const mixer = new Mixer(session);
  const tracks = new Tracks(mixer);
  const sounds = new Sounds(mixer);
  const follow = (): void => {
    const id = game.config.audio.options.defaultMusic;
    mixer.applyVolumes();
    tracks.follow(isOnTitle(game) && id ? { "music:0": { id, paused: false } } : game.state.audio);
    if (isOnTitle(game)) sounds.stopLoops();
  };
  session.listen((signal) => signal.type === "change" ? follow() : playFor(signal, session, sounds));
  for (const id of Object.values(game.config.audio.audioTriggers)) sounds.decode(id);
  return () => {
    mixer.context.resume();
    follow();
  };
}

function playFor(signal: Signal, { game }: Session, sounds: Sounds): void {
  const { audioTriggers, dialogAudio } = game.config.audio;
  const voice = (who: string): DialogAudio => ({
    ...dialogAudio?.defaultAudio,
    ...own(dialogAudio?.characterAudio, who),
  });
  if (signal.type === "trigger") sounds.play(own(audioTriggers, signal.name));
  else if (signal.type === "sound") {
    if (signal.action === "play") sounds.play(signal.id, signal.channel);
    else sounds.control(signal.action, signal.channel, signal.id);
  } else if (signal.type === "line" && /narrate|talk|think/.test(signal.entry.kind)) {
    sounds.play(voice(signal.entry.who).soundOnNewLine);
  } else if (signal.type === "letter") {
    const { soundPerLetter } = voice(signal.who);
    if (!soundPerLetter) return;
    const { prefix = "", suffix = "", volume } = soundPerLetter;
    const ids = [signal.letter.toLowerCase(), signal.letter.toUpperCase()].map((letter) => prefix + letter + suffix);
    sounds.play(ids.find((id) => own(game.config.audio.files, id)), 0, volume);
  }
}
