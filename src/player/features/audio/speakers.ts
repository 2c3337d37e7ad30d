import type { Playable } from "../../../format/audio.ts";
import { Mixer } from "./mixer.ts";
import { Sounds } from "./sounds.ts";
import { Tracks } from "./tracks.ts";

export interface Speakers {
  mixer: Mixer;
  tracks: Tracks;
  sounds: Sounds;
}

/** Call it on a gesture. `onChange` hears when the browser allows the sound or takes it away. */
export function openSpeakers(findTrack: (id: string) => Playable | undefined, onChange: () => void): Speakers {
  const mixer = new Mixer();
  mixer.context.onstatechange = onChange;
  return { mixer, tracks: new Tracks(mixer, findTrack), sounds: new Sounds(mixer) };
}
