/** What stands on a screen: its buttons, and the objects that scripts make. */
import type { VNode } from "preact";
import { canClickButton, canClickObject, clickButton, clickObject, hoverObject } from "../../../engine/interactions.ts";
import { own } from "../../../engine/records.ts";
import type { ScreenObject } from "../../../engine/state.ts";
import type { PartProps } from "../../feature.ts";
import { classes } from "../../ui/classes.ts";
import { ConfigText, cssImage } from "../../ui/html.tsx";

const px = (length: number | undefined): string | undefined => length === undefined ? undefined : `${length}px`;

function place(x: number, y: number, anchor = { x: 0, y: 0 }): Record<string, string | undefined> {
  return { left: px(x), top: px(y), translate: `${anchor.x * -100}% ${anchor.y * -100}%` };
}

export function ScreenButton({ session, id }: PartProps & { id: string }): VNode | null {
  const { game } = session;
  const button = own(game.config.buttons.buttons, id);
  const state = own(game.state.buttons, id)?.state;
  if (!button || state === "hidden") return null;
  const { position: { left, top, width, height }, anchor, background, text, cssClass } = button;
  const works = canClickButton(game, id);
  const image = session.imageUrl(background);
  return (
    <button
      type="button"
      id={`viewport-button-${id}`}
      class={classes(
        "viewport-button",
        works ? "interactable" : "nrt-disabled",
        state === "greyed" && state,
        !text && "bare",
        cssClass,
      )}
      style={{
        ...place(left, top, anchor),
        width: px(width),
        height: px(height),
        background: image && `${cssImage(image)} center / 100% 100%`,
      }}
      aria-label={text ? undefined : id}
      disabled={!works}
      onClick={() => session.act(clickButton, id)}
    >
      {text && <ConfigText session={session} html={text} />}
    </button>
  );
}

export function ObjectView({ session, object }: PartProps & { object: ScreenObject }): VNode {
  const { id, x, y, anchor, width, height, opacity, scale, text, name, cssClass, children } = object;
  const image = session.imageUrl(object.image);
  const works = canClickObject(session.game, object);
  const sized = width !== 1 || height !== 1;
  return (
    <div
      id={`viewport-object-${id}`}
      class={classes("viewport-object", works ? "interactable" : "nrt-disabled", sized && "sized", cssClass)}
      style={{
        ...place(x, y, anchor),
        ...(sized && { width: px(width), height: px(height) }),
        opacity,
        scale,
        transformOrigin: `${anchor.x * 100}% ${anchor.y * 100}%`,
      }}
    >
      {image && <img src={image} alt="" draggable={false} />}
      {text !== undefined && <ConfigText session={session} html={String(text)} />}
      {works && (
        <button
          type="button"
          aria-label={String(text || name || object.image || id).replace(/<.*?>/g, "")}
          onClick={() => session.act(clickObject, object)}
          onMouseEnter={() => object.onHover && session.act(hoverObject, object)}
        />
      )}
      {children.map((child) => <ObjectView key={child.id} session={session} object={child} />)}
    </div>
  );
}
