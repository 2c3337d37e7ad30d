/** The map view. */
import { useEffect, useRef } from "preact/hooks";
import { type BakedMap, mapKey } from "../../format/baked_map.ts";
import type { Feature, PartProps } from "../feature.ts";
import { MapLoop } from "./map_loop.ts";
import { Renderer } from "./renderer.ts";

/** An atlas that did not arrive is asked for again after this many milliseconds. */
const RETRY_MS = 2000;

export const feature: Feature = {
  Scene: World,
  fillsViewport: ({ game }) => game.state.world?.player !== undefined,
};

function World({ session }: PartProps) {
  const { game } = session;
  const name = game.state.world?.player?.map;
  if (name === undefined) return null;
  const map = game.resources.peek<BakedMap>(mapKey(name));
  return map ? <MapView key={name} session={session} name={name} map={map} /> : null;
}

function MapView({ session, name, map }: PartProps & { name: string; map: BakedMap }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const mounted = new AbortController();
    const { signal } = mounted;
    Promise.all(map.atlases.map((path) => loadImage(session.assetUrl(path) ?? path, signal))).then((atlases) => {
      if (!signal.aborted) new MapLoop(session, name, new Renderer(canvas.current!, map, atlases), signal);
    });
    return () => mounted.abort();
  }, [map]);
  return (
    <canvas
      ref={canvas}
      class="world"
      role="application"
      tabIndex={0}
      aria-label={`Map: ${name}`}
      aria-description="Walk with the arrow keys. Press Space to talk or use."
      data-map={name}
      style={`position:absolute;inset:0;width:100%;height:100%;touch-action:none;user-select:none;outline-offset:-2px;
        image-rendering:pixelated;background:${map.background ?? "#111"}`}
    />
  );
}

function loadImage(url: string, signal: AbortSignal): Promise<HTMLImageElement> {
  return new Promise((resolve) => {
    const image = new Image();
    image.onload = () => resolve(image);
    image.onerror = () => setTimeout(() => signal.aborted || (image.src = url), RETRY_MS);
    image.src = url;
  });
}
