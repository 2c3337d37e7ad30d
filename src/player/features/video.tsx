import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { getSetting } from "../../engine/settings.ts";
import type { PartProps } from "../feature.ts";
import { prefersStillness } from "./stillness.ts";

interface VideoProps extends PartProps {
  src: string;
  class: string;
  id?: string;
  options?: { autoplay?: boolean; loop?: boolean; muted?: boolean };
}

export const isVideo = (url: string): boolean => /\.(mp4|m4v|webm|ogv|mov)$/i.test(url);

/** A moving background or portrait. With reduced motion, one that would loop for ever stays on its first frame. */
export function Video({ session, options, ...attributes }: VideoProps): VNode {
  const { autoplay = true, loop = true, muted = false } = options ?? {};
  const element = useRef<HTMLVideoElement>(null);
  useLayoutEffect(() => {
    const video = element.current!;
    video.muted = muted;
    if (!autoplay || (loop && prefersStillness())) return video.pause();
    // A browser that refuses the sound still allows the picture.
    video.play()
      .catch(({ name }: Error) => name === "NotAllowedError" ? Object.assign(video, { muted: true }).play() : undefined)
      .catch(() => {});
  }, [attributes.src, autoplay, loop, muted]);
  const volume = Math.min(1, Math.max(0, Number(getSetting(session.game, "masterVolume")) || 0));
  return <video ref={element} playsInline preload="auto" aria-hidden="true" {...{ loop, volume, ...attributes }} />;
}
