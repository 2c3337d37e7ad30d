/** The map view. */
import { useLayoutEffect, useRef } from "preact/hooks";
import { type LiveMap, openedMap } from "../../engine/world/mod.ts";
import type { Feature, PartProps } from "../feature.ts";
import type { Session } from "../session.ts";
import { shownMap } from "./shown_map.ts";
import { useHeldKeys } from "./controls.ts";
import { boxOnMap } from "./anchor.ts";
import { Lens } from "./drawing/lens.ts";
import { Renderer } from "./drawing/renderer.ts";
import { MapLoop } from "./map_loop.ts";
import { MapAssets } from "./map_assets.ts";
import { MAP_TEXTS } from "./texts.ts";

/** The first frame waits no longer than this for its assets. */
const PATIENCE_MS = 5000;

export const feature: Feature = {
  boxOf: boxOnMap,
  start: fetchOpeningMap,
  Scene: World,
  photo: { isMoving: () => shownMap.isWalking, prepare() {} },
  fillsViewport: ({ game }) => game.state.world?.player !== undefined,
};

/** On the title menu. What fails here is asked for again when it is needed. */
function fetchOpeningMap(session: Session): void {
  const { opening } = session.manifest;
  if (!opening) return;
  session.game.resources.load(opening.resource);
  for (const atlas of opening.atlases) new Image().src = session.assetUrl(atlas) ?? "";
}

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
    const assets = new MapAssets(session, signal);
    const renderer = new Renderer(shownMap.lens = new Lens(canvas.current!, map), map, assets);
    renderer.preload(live);
    Promise.race([assets.settled(), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))])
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
        aria-label={MAP_TEXTS.map(name)}
        aria-description={MAP_TEXTS.help}
        data-map={name}
        style={`position:absolute;inset:0;width:100%;height:100%;touch-action:none;user-select:none;outline-offset:-2px;
          object-fit:contain;image-rendering:pixelated;background:${
          (!map.view && map.background) || "var(--game-bg-color,var(--bg-color))"
        }`}
      />
      <p ref={status} class="unseen" aria-live="polite" />
    </div>
  );
}
