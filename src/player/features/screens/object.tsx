import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { canClickObject, clickObject, fitToImage, hoverObject } from "../../../engine/interactions.ts";
import type { ScreenObject } from "../../../engine/state.ts";
import type { PartProps } from "../../feature.ts";
import { classes } from "../../ui/classes.ts";
import { ConfigText, cssImage } from "../../ui/html.tsx";
import { objectName, stateClass } from "./names.ts";
import { usePicture } from "./use_picture.ts";

type ObjectProps = PartProps & { object: ScreenObject };

/** As in narrat, `scale` stretches the box from its corner, and leaves the text and the children as they are. */
export function ObjectView({ session, object }: ObjectProps): VNode {
  const image = session.imageUrl(object.image);
  const picture = usePicture(image);
  if (picture.width) fitToImage(object, picture.width, picture.height);
  const { id, x, y, anchor, width, height, opacity, scale, cssClass, children } = object;
  const { x: anchorX = 0, y: anchorY = 0 } = anchor ?? {};
  const answers = Boolean(object.onClick || object.onHover);
  const standsIn = answers && object.image && picture.settled && !picture.width;
  const text = String(object.text ?? "") || (standsIn ? objectName(object) : "");
  const isPoint = width === 1 && height === 1;
  const control = answers && <Control session={session} object={object} named={Boolean(text)} />;
  return (
    <div
      id={`viewport-object-${id}`}
      class={classes(
        "viewport-object",
        session.game.config.narrat?.centresSprites && "viewport-sprite",
        stateClass(session.game.config, canClickObject(session.game, object)),
        isPoint && "point",
        standsIn && "stand-in",
        cssClass,
      )}
      style={{
        left: `${x - width * anchorX}px`,
        top: `${y - height * anchorY}px`,
        width: `${width * (scale || 1)}px`,
        height: `${height * (scale || 1)}px`,
        // Left unset, the opacity is free for the object's class to change.
        opacity: opacity === 1 ? undefined : opacity,
        transformOrigin: `${anchorX * 100}% ${anchorY * 100}%`,
        backgroundImage: image && cssImage(image),
      }}
    >
      <span class="viewport-object-face">
        {text && (
          <span id={`viewport-text-${id}`}>
            <ConfigText session={session} html={text} />
          </span>
        )}
        {control}
      </span>
      {children.map((child) => <ObjectView key={child.id} session={session} object={child} />)}
    </div>
  );
}

/** Lies over the object. It stays while a script runs, so that the focus does too. */
function Control({ session, object, named }: ObjectProps & { named: boolean }): VNode {
  const button = useRef<HTMLButtonElement>(null);
  // One visit of the pointer is one hover, even if the handler switches the object off and on again under it.
  const visited = useRef(false);
  const works = canClickObject(session.game, object);
  const hover = (): unknown => object.onHover && works && session.act(hoverObject, object);
  useLayoutEffect(() => {
    if (!object.onHover) return;
    const notice = ({ clientX: x, clientY: y }: PointerEvent): void => {
      const { left, right, top, bottom } = button.current!.getBoundingClientRect();
      if (x < left || x > right || y < top || y > bottom) visited.current = false;
    };
    addEventListener("pointermove", notice);
    return () => removeEventListener("pointermove", notice);
  }, [Boolean(object.onHover)]);
  return (
    <button
      ref={button}
      type="button"
      aria-labelledby={named ? `viewport-text-${object.id}` : undefined}
      aria-label={named ? undefined : session.game.text(objectName(object))}
      aria-disabled={!works}
      tabIndex={works ? 0 : -1}
      // A finger cannot hover, so where there is nothing else to do, a tap stands for it.
      onClick={() => works && session.act(object.onClick ? clickObject : hoverObject, object)}
      onFocus={({ currentTarget }) => object.onClick && currentTarget.matches(":focus-visible") && hover()}
      onPointerEnter={({ pointerType }) => {
        if (pointerType === "touch" || visited.current) return;
        visited.current = true;
        hover();
      }}
    />
  );
}
