/** The map view. */
import { useLayoutEffect, useRef } from "preact/hooks";
import { type LiveMap, openedMap } from "../../engine/world/mod.ts";
import type { Feature, PartProps } from "../feature.ts";
import { shownMap } from "./anchor.ts";
import { loadPointing, useHeldKeys } from "./controls.ts";
import { Lens } from "./drawing/lens.ts";
import { MapLoop } from "./map_loop.ts";
import { fetchOpeningMap } from "./opening.ts";
import { Renderer } from "./drawing/renderer.ts";
import { Supplies } from "./supplies.ts";

/** The first frame waits no longer than this for its supplies. */
const PATIENCE_MS = 5000;

export const feature: Feature = {
  // What fails here is asked for again when it is needed.
  start: (session) => void fetchOpeningMap(session).catch(() => {}),
  Scene: World,
  fillsViewport: ({ game }) => game.state.world?.player !== undefined,
};

function World({ session }: PartProps) {
  const held = useHeldKeys();
  const live = shownMap.live = openedMap(session.game);
  return live ? <MapView key={live.name} session={session} live={live} held={held} /> : null;
}

function MapView({ session, live, held }: PartProps & { live: LiveMap; held: Set<string> }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const status = useRef<HTMLParagraphElement>(null);
  const { map, name } = live;
  useLayoutEffect(() => {
    const mounted = new AbortController();
    const { signal } = mounted;
    const supplies = new Supplies(session, signal);
    const renderer = new Renderer(shownMap.lens = new Lens(canvas.current!, map), map, supplies);
    renderer.preload(live);
    if (navigator.maxTouchPoints) supplies.code(loadPointing);
    Promise.race([supplies.settled(), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))])
      .then(() => signal.aborted || new MapLoop({ session, renderer, held, signal }, status.current!));
    return () => mounted.abort();
    // An author's code may give the map other bounds, but not other tiles.
  }, [map.tiles]);
  return (
    <div style="position:absolute;inset:0;overflow:clip">
      <canvas
        ref={canvas}
        class="world"
        role="application"
        tabIndex={0}
        aria-label={`Map: ${name}`}
        aria-description="Walk with the arrow keys. Press Space to talk or use."
        data-map={name}
        style={`position:absolute;inset:0;width:100%;height:100%;touch-action:none;user-select:none;outline-offset:-2px;
          object-fit:contain;image-rendering:pixelated;background:${(!map.view && map.background) || "#111"}`}
      />
      <p ref={status} class="unseen" aria-live="polite" />
    </div>
  );
}
