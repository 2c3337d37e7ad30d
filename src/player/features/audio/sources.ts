/** The two ways in which a file is played: streamed, or from memory. */
import type { Playable } from "../../../format/audio.ts";
import { byPlayability } from "./files.ts";

export interface Source {
  /** Starts or goes on. Does nothing to what plays or has ended. */
  play(): void;
  pause(): void;
  /** Makes the next `play` start over, if it has ended. */
  rewind(): void;
  close(): void;
}

export interface SourceEvents {
  onStart?(): void;
  /** It has played to its end, or cannot be played. */
  onEnd?(): void;
}

export function streamed({ urls, loop, rate }: Playable, output: GainNode, { onStart }: SourceEvents): Source {
  const untried = byPlayability(urls);
  const element = Object.assign(new Audio(), { crossOrigin: "anonymous", loop, preservesPitch: false });
  const input = (output.context as AudioContext).createMediaElementSource(element);
  let isWanted = false;
  const play = (): void => {
    isWanted = true;
    // A refusal is no fault of the game: the file is undecodable, or the next gesture will start it.
    if (element.paused && !element.ended && !element.error) element.play().catch(() => {});
  };
  const tryNext = (): void => {
    if (element.error) console.warn(`The sound ${element.src} cannot be played.`);
    if (untried.length === 0) return;
    element.src = untried.shift()!;
    if (isWanted) play();
  };
  element.defaultPlaybackRate = element.playbackRate = Math.min(16, Math.max(1 / 16, rate));
  element.onerror = tryNext;
  element.addEventListener("playing", () => onStart?.(), { once: true });
  input.connect(output);
  tryNext();
  return {
    play,
    pause() {
      isWanted = false;
      element.pause();
    },
    rewind() {
      if (element.ended) element.load();
    },
    close() {
      element.onerror = null;
      input.disconnect();
      // This ends the download too.
      element.removeAttribute("src");
      element.load();
    },
  };
}

export function buffered(
  { loop, rate }: Pick<Playable, "loop" | "rate">,
  decoded: Promise<AudioBuffer | undefined>,
  output: GainNode,
  { onStart, onEnd }: SourceEvents,
): Source {
  const { context } = output;
  let buffer: AudioBuffer | undefined;
  /** A node cannot be paused, so there is a new one each time that the sound goes on. */
  let node: AudioBufferSourceNode | undefined;
  let [isWanted, hasEnded] = [false, false];
  /** How many seconds of the file had played at the time `since`. */
  let [offset, since] = [0, 0];
  const play = (): void => {
    isWanted = true;
    if (node || !buffer || hasEnded) return;
    node = new AudioBufferSourceNode(context, { buffer, loop, playbackRate: rate });
    node.onended = () => {
      [node, hasEnded, offset] = [undefined, true, 0];
      onEnd?.();
    };
    node.connect(output);
    node.start(0, loop ? offset % buffer.duration : offset);
    since = context.currentTime;
    if (offset === 0) onStart?.();
  };
  const pause = (): void => {
    isWanted = false;
    if (!node) return;
    offset += (context.currentTime - since) * rate;
    node.onended = null;
    node.stop();
    node = undefined;
  };
  decoded.then((result) => {
    buffer = result;
    if (!buffer) onEnd?.();
    else if (isWanted) play();
  });
  return { play, pause, rewind: () => hasEnded = false, close: pause };
}
