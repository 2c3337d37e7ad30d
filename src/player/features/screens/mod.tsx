import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Feature, PartProps } from "../../feature.ts";
import { classes } from "../../ui/classes.ts";
import { cssImage } from "../../ui/html.tsx";
import { backgroundOf, Layer } from "./layer.tsx";

export const feature: Feature = { Scene: Screens };

/** Renders nothing while no layer has anything to show, which leaves the page to the text. */
function Screens({ session }: PartProps): VNode | null {
  const { state, config } = session.game;
  const hasContent = (id: string | undefined): boolean =>
    Boolean(id && (backgroundOf(session, id) || config.screens.screens[id]?.buttons?.length));
  const changes = session.effects.some(({ type }) => type === "transition");
  const covered = session.features.some((feature) => feature.fillsViewport?.(session));
  const shows = !covered && (changes || state.objects.length > 0 || state.screens.some(hasContent));
  return shows ? <Stage session={session} /> : null;
}

/** The layers, at the size that the author laid them out in, scaled to the viewport. */
function Stage({ session }: PartProps): VNode {
  const { state, config } = session.game;
  const stage = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = stage.current!;
    const observer = new ResizeObserver(([{ contentRect }]) => {
      element.style.setProperty("--scale", String(contentRect.width / config.common.layout.backgrounds.width));
    });
    observer.observe(element.parentElement!);
    return () => observer.disconnect();
  }, []);
  const transition = state.pause?.kind === "timer"
    ? session.effects.findLast((effect) => effect.type === "transition")
    : undefined;
  const used = [...state.screens.keys(), ...state.objects.map(({ layer }) => Number(layer)), transition?.layer ?? 0];
  const layers = [...new Set(used)].sort((a, b) => a - b);
  const backdrop = cssImage(session.imageUrl(backgroundOf(session, state.screens[0])));
  const hidesDialog = transition && config.common.dialogPanel.hideDuringTransition;
  return (
    <>
      <div class="viewport-backdrop" style={{ backgroundImage: backdrop }} />
      <div ref={stage} class={classes("layer-container", hidesDialog && "hides-dialog")}>
        {layers.map((layer) => (
          <Layer
            key={layer}
            session={session}
            layer={layer}
            transition={transition?.layer === layer ? transition : undefined}
          />
        ))}
      </div>
    </>
  );
}
