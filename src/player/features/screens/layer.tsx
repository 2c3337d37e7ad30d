import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { own } from "../../../engine/values/records.ts";
import type { PartProps } from "../../feature.ts";
import type { Session } from "../../session.ts";
import { cssImage } from "../../ui/html.tsx";
import { isVideo, Video } from "../video.tsx";
import { ScreenButton } from "./button.tsx";
import { ObjectView } from "./object.tsx";
import { runTransition, type Transition, useShowing } from "./transition.ts";

/** The name of a screen's picture, if it is meant to have one. */
export function backgroundOf({ game }: Session, id: string | undefined): string | undefined {
  const background = own(game.config.screens.screens, id ?? "")?.background;
  return background === "@empty" ? undefined : background;
}

/** The address of a screen's background, unless that is a video. */
export function stillOf(session: Session, id: string | undefined): string | undefined {
  const url = session.imageUrl(backgroundOf(session, id));
  return url && !isVideo(url) && !session.game.config.screens.screens[id!].video ? url : undefined;
}

export function Layer({ session, layer, announced }: PartProps & { layer: number; announced?: Transition }): VNode {
  const { screens, objects } = session.game.state;
  const { screen, waits, transition } = useShowing(screens[layer], stillOf(session, screens[layer]), announced);
  const leaving = useRef<HTMLDivElement>(null);
  const entering = useRef<HTMLDivElement>(null);
  // Each transition has a new key for its new screen. The old one keeps its elements, so a video plays on.
  const turn = useRef({ key: 0, transition });
  if (transition && transition !== turn.current.transition) turn.current = { key: turn.current.key + 1, transition };
  const { key } = turn.current;
  useLayoutEffect(() => transition && runTransition(transition, leaving.current!, entering.current!), [transition]);
  return (
    <>
      {transition && (
        <div key={key - 1} ref={leaving} class="viewport-layer" id={`viewport-layer-${transition.from}`} inert>
          <Screen session={session} id={transition.from} />
        </div>
      )}
      <div
        key={key}
        ref={entering}
        class="viewport-layer"
        id={`viewport-layer-${screen ?? layer}`}
        inert={waits || Boolean(transition)}
      >
        <Screen session={session} id={screen} />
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
  const props = { class: "viewport-layer-background", id: `viewport-layer-background-${id}` };
  // narrat's themes size the picture with `background-size`.
  const still = session.game.config.narrat
    ? <div {...props} style={{ backgroundImage: cssImage(src) }} />
    : <img {...props} src={src} alt="" decoding="sync" />;
  return (
    <>
      {background && !src && <div {...props} class={`${props.class} missing`} />}
      {src &&
        (stillOf(session, id) ? still : <Video key={src} session={session} src={src} options={video} {...props} />)}
      {buttons?.map((button) => <ScreenButton key={button} session={session} id={button} />)}
    </>
  );
}
