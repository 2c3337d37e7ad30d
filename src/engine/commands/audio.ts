import type { Game } from "../game.ts";
import { heardTracks, leavePlaces, placeTrack } from "../tracks.ts";
import { quote } from "../values/expect.ts";
import type { CommandGroup } from "./table.ts";

type Action = "play" | "pause" | "resume" | "stop";

function control(game: Game, action: Action, mode: string, id: string | undefined, channel: number): void {
  if (mode === "sound") return game.host.effect({ type: "sound", action, id, channel });
  if (mode === "ambiance") mode = "ambient";
  if (mode !== "music" && mode !== "ambient") throw new Error(`Expected music, ambient or sound, not ${quote(mode)}.`);
  leavePlaces(game);
  const { audio } = game.state;
  const key = `${mode}:${channel}`;
  const place = channel === 0 ? placeTrack(game, mode) : undefined;
  const beneath = channel === 0 && (place ?? game.config.audio.page?.[mode]);
  const over = place && { over: place };
  const heard = heardTracks(game)[key];
  if (action === "play") audio[key] = { id: id!, paused: false, ...over };
  else if (action === "stop" && beneath) audio[key] = { id: "", paused: false, ...over };
  else if (action === "stop") delete audio[key];
  else if (heard && heard === audio[key]) heard.paused = action === "pause";
  else if (heard && action === "pause") audio[key] = { id: heard.id, paused: true, ...over };
}

/** `pause`, `resume` and `stop` take a channel or, as narrat's manual has it, the name of a sound. */
function controlPlaying(game: Game, action: Action, mode: string, which: string | number): void {
  if (typeof which === "string") control(game, action, mode, which, 0);
  else control(game, action, mode, undefined, which);
}

export const play = (game: Game, mode: string, id: string, channel = 0): void =>
  control(game, "play", mode, id, channel);
export const pause = (game: Game, mode: string, which = 0): void => controlPlaying(game, "pause", mode, which);
export const resume = (game: Game, mode: string, which = 0): void => controlPlaying(game, "resume", mode, which);
export const stop = (game: Game, mode: string, which = 0): void => controlPlaying(game, "stop", mode, which);

const MODE = "mode: 'music'|'ambient'|'ambiance'|'sound'";

export const audioCommands: CommandGroup = {
  title: "Audio",
  module: import.meta.url,
  commands: {
    play: { run: play, params: [MODE, "sound", "channel?: number"], doc: "Music fades the old out; sounds overlap." },
    pause: { run: pause, params: [MODE, "channel?: number|sound"], doc: "Pauses a channel." },
    resume: { run: resume, params: [MODE, "channel?: number|sound"], doc: "Resumes a channel." },
    stop: { run: stop, params: [MODE, "channel?: number|sound"], doc: "Stops a channel." },
  },
};
