/** The two ways in which a file is played: streamed, or from memory. */
import type { Playable } from "../../../format/audio.ts";
import { byPlayability } from "./files.ts";

export interface Source {
  /** Starts or goes on. Does nothing to what plays or has ended. */
  play(): void;
  pause(): void;
  /** Makes the next `play` start over, if it has ended. */
  rewind(): void;
  /** How many seconds into the file it is, or will start. */
  position(): number;
  /** Goes to a position, also before the file has arrived. */
  seek(seconds: number): void;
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
  /** A position that waits for the file, since an element cannot seek before it knows the length. */
  let pending: number | undefined;
  const seekIfReady = (): void => {
    if (pending === undefined || element.readyState < element.HAVE_METADATA) return;
    element.currentTime = pending;
    pending = undefined;
  };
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
  element.onloadedmetadata = seekIfReady;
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
    position: () => pending ?? element.currentTime,
    seek(seconds) {
      pending = seconds;
      seekIfReady();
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
  let [isWanted, hasStarted, hasEnded] = [false, false, false];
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
    if (!hasStarted) onStart?.();
    hasStarted = true;
  };
  const position = (): number => {
    const seconds = offset + (node ? (context.currentTime - since) * rate : 0);
    if (!buffer) return seconds;
    return hasEnded ? buffer.duration : loop ? seconds % buffer.duration : seconds;
  };
  const pause = (): void => {
    isWanted = false;
    if (!node) return;
    offset = position();
    node.onended = null;
    node.stop();
    node = undefined;
  };
  const seek = (seconds: number): void => {
    const wasWanted = isWanted;
    pause();
    [offset, hasEnded] = [seconds, false];
    if (wasWanted) play();
  };
  decoded.then((result) => {
    buffer = result;
    if (!buffer) onEnd?.();
    else if (isWanted) play();
  });
  return { play, pause, rewind: () => hasEnded = false, position, seek, close: pause };
}
