/** Puts the speech bubble at whoever speaks. */
import type { Box } from "../../../format/map/shapes.ts";
import type { Session } from "../../session.ts";
import { placeBubble } from "./place_bubble.ts";

/** After this many frames in which nothing moved, the bubble stops looking, so that a still scene costs nothing. */
const STILL_FRAMES = 30;
/** The part of a standing character, from the top, that a bubble must not cover. */
const HEAD = 0.4;

/** Returns the function that stops the following. */
export function followAnchor(session: Session, frame: HTMLElement): () => void {
  const bubble = frame.querySelector<HTMLElement>(".dialog")!;
  let [request, stillFrames, last] = [0, 0, ""];
  const follow = (): void => {
    cancelAnimationFrame(request);
    const room = frame.getBoundingClientRect();
    const { x, y, tail, side } = placeBubble(room, bubble.getBoundingClientRect(), anchorOf(session, frame));
    const style = `--bubble-x:${x}px;--bubble-y:${y}px;--tail-x:${tail}px`;
    if (style + side === last) stillFrames++;
    else [frame.style.cssText, frame.dataset.side, stillFrames, last] = [style, side, 0, style + side];
    if (stillFrames < STILL_FRAMES) request = requestAnimationFrame(follow);
  };
  const resizes = new ResizeObserver(follow);
  resizes.observe(frame);
  resizes.observe(bubble);
  follow();
  return () => {
    resizes.disconnect();
    cancelAnimationFrame(request);
  };
}

function anchorOf({ game: { state, config }, features }: Session, frame: Element): Box | undefined {
  const viewport = frame.previousElementSibling!;
  const line = state.log.at(-1);
  const anchor = state.text?.anchor ?? (line?.kind === "narrate" ? undefined : line?.who);
  if (anchor === undefined) return undefined;
  if (Array.isArray(anchor)) {
    const { x, y, width, height } = viewport.getBoundingClientRect();
    return { x: x + width * anchor[0] / 100, y: y + height * anchor[1] / 100, width: 0, height: 0 };
  }
  const actor = viewport.querySelector(`[data-actor="${CSS.escape(anchor)}"]`)?.getBoundingClientRect();
  if (actor) return { x: actor.x, y: actor.y, width: actor.width, height: actor.height * HEAD };
  const boxOf = features.find((feature) => feature.boxOf)?.boxOf;
  return boxOf?.(anchor) ?? (anchor === config.characters.config.playerCharacter ? boxOf?.("player") : undefined);
}
