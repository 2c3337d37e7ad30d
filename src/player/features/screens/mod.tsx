import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Layout } from "../../../format/config/common.ts";
import type { Feature, PartProps } from "../../feature.ts";
import { classes } from "../../ui/classes.ts";
import { cssImage } from "../../ui/html.tsx";
import { keepArranged } from "./arrange.ts";
import { backgroundOf, Layer, stillOf } from "./layer.tsx";

export const feature: Feature = {
  Scene: Screens,
  leadsOn: ({ state, config }) =>
    state.objects.length > 0 || state.screens.some((id) => config.screens.screens[id!]?.buttons?.length),
};

/** Renders nothing while no layer has anything to show, which leaves the page to the text. */
function Screens({ session }: PartProps): VNode | null {
  const { state, config } = session.game;
  const hasContent = (id: string | undefined): boolean =>
    Boolean(id && (backgroundOf(session, id) || config.screens.screens[id]?.buttons?.length));
  const changes = session.effects.some(({ type }) => type === "transition");
  const covered = session.features.some((feature) => feature.fillsViewport?.(session));
  const shows = !covered && (changes || state.objects.length > 0 || state.screens.some(hasContent));
  return shows ? <Layers session={session} /> : null;
}

/** The layers, at the size that the author laid them out in, scaled to the viewport. */
function Layers({ session }: PartProps): VNode {
  const { state, config } = session.game;
  const container = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => keepFitted(container.current!, config.common.layout), []);
  const transition = state.pause?.kind === "timer"
    ? session.effects.findLast((effect) => effect.type === "transition")
    : undefined;
  const filled = state.screens.flatMap((id, layer) => id ? [layer] : []);
  const used = [...filled, ...state.objects.map(({ layer }) => Number(layer)), transition?.layer ?? 0];
  const layers = [...new Set(used)].sort((a, b) => a - b);
  const backdrop = cssImage(stillOf(session, state.screens[0]));
  const hidesDialog = transition && config.common.dialogPanel.hideDuringTransition;
  return (
    <>
      <div class="viewport-backdrop" style={{ backgroundImage: backdrop }} />
      <div ref={container} class={classes("layer-container", hidesDialog && "hides-dialog")}>
        {layers.map((layer) => (
          <Layer
            key={layer}
            session={session}
            layer={layer}
            announced={transition?.layer === layer ? transition : undefined}
          />
        ))}
      </div>
    </>
  );
}

/** Chooses the layout and the scale of the layers, and again whenever the window changes. Returns how to stop. */
function keepFitted(container: HTMLElement, layout: Layout): () => void {
  const viewport = container.parentElement!;
  const stopArranging = keepArranged(container, layout);
  const scale = (): void => {
    const width = parseFloat(getComputedStyle(viewport).width);
    container.style.setProperty("--scale", String(width / layout.backgrounds.width));
  };
  scale();
  const observer = new ResizeObserver(scale);
  observer.observe(viewport);
  return () => {
    observer.disconnect();
    stopArranging();
  };
}
