import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Effect } from "../../../engine/host.ts";
import { own } from "../../../engine/records.ts";
import type { PartProps } from "../../feature.ts";
import type { Session } from "../../session.ts";
import { ObjectView, ScreenButton } from "./controls.tsx";

type Transition = Extract<Effect, { type: "transition" }>;

/** The name of a screen's picture, if it is meant to have one. */
export function backgroundOf({ game }: Session, id: string | undefined): string | undefined {
  const background = own(game.config.screens.screens, id ?? "")?.background;
  return background === "@empty" ? undefined : background;
}

export function Layer({ session, layer, transition }: PartProps & { layer: number; transition?: Transition }): VNode {
  const { screens, objects } = session.game.state;
  const leaving = useRef<HTMLDivElement>(null);
  const entering = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => transition && runTransition(transition, leaving.current!, entering.current!), [transition]);
  return (
    <>
      {transition && (
        <div ref={leaving} class="viewport-layer" inert>
          <Screen session={session} id={transition.from} />
        </div>
      )}
      <div ref={entering} class="viewport-layer" id={`viewport-layer-${layer}`}>
        <Screen session={session} id={screens[layer]} />
        {objects.map((object) =>
          Number(object.layer) === layer && <ObjectView key={object.id} session={session} object={object} />
        )}
      </div>
    </>
  );
}

function Screen({ session, id = "" }: PartProps & { id?: string }): VNode {
  const { buttons, video } = own(session.game.config.screens.screens, id) ?? {};
  const background = backgroundOf(session, id);
  const src = session.imageUrl(background);
  const props = { class: "viewport-layer-background", src };
  return (
    <>
      {background && !src && <div class="viewport-layer-background missing" />}
      {src && (video || /\.(mp4|webm|ogv|mov)$/i.test(src)
        ? <video key={src} {...props} autoplay playsInline muted={video?.muted ?? true} loop={video?.loop ?? true} />
        : <img {...props} alt="" />)}
      {buttons?.map((button) => <ScreenButton key={button} session={session} id={button} />)}
    </>
  );
}

/** Steps through narrat's transition classes, so that a theme can define transitions of its own. */
function runTransition({ name, ms, delay }: Transition, leaving: HTMLElement, entering: HTMLElement): () => void {
  const step = (element: HTMLElement, ...phases: string[]): void => {
    element.className = ["viewport-layer", ...phases.map((phase) => `narrat-transition-${name}-${phase}`)].join(" ");
  };
  step(leaving, "leave-from");
  step(entering, "enter-from");
  // Measuring makes the browser take these styles as the starting point.
  entering.getBoundingClientRect();
  leaving.style.cssText = entering.style.cssText = `transition-duration:${ms}ms;transition-delay:${delay}ms`;
  step(leaving, "leave-active", "leave-to");
  step(entering, "enter-active", "enter-to");
  return () => {
    for (const animation of entering.getAnimations()) animation.cancel();
    entering.style.cssText = "";
    step(entering);
  };
}
