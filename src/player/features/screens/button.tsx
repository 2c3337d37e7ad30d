import type { VNode } from "preact";
import { buttonState, canClickButton, clickButton } from "../../../engine/interactions.ts";
import { own } from "../../../engine/values/records.ts";
import type { PartProps } from "../../feature.ts";
import { classes } from "../../ui/classes.ts";
import { ConfigText, cssImage } from "../../ui/html.tsx";
import { inWords, stateClass } from "./names.ts";
import { usePicture } from "./use_picture.ts";

const px = (length: number | undefined): string | undefined => length ? `${length}px` : undefined;

export function ScreenButton({ session, id }: PartProps & { id: string }): VNode | null {
  const { game } = session;
  const button = own(game.config.buttons.buttons, id);
  const state = buttonState(game, id);
  const shows = button && state && state !== "hidden";
  const image = shows ? session.imageUrl(button.background) : undefined;
  const picture = usePicture(image);
  if (!shows) return null;
  const { position: { left, top, width, height }, anchor = { x: 0, y: 0 }, background, cssClass } = button;
  const lacksPicture = background && picture.settled && !picture.width;
  const text = button.text || (lacksPicture && (button.name ?? inWords(id)));
  // A side that is not given follows from the picture's proportions.
  const zoom = (width && width / picture.width) || (height && height / picture.height) || 1;
  const works = canClickButton(game, id);
  return (
    <button
      type="button"
      id={`viewport-button-${id}`}
      class={classes(
        "viewport-button",
        stateClass(game.config, works),
        state === "greyed" && state,
        background && !lacksPicture ? "pictured" : text && "labelled",
        cssClass,
      )}
      style={{
        left: `${left}px`,
        top: `${top}px`,
        translate: `${anchor.x * -100}% ${anchor.y * -100}%`,
        width: px(width || picture.width * zoom),
        height: px(height || picture.height * zoom),
        backgroundImage: image && !lacksPicture ? cssImage(image) : undefined,
      }}
      aria-label={button.name ? game.text(button.name) : text ? undefined : inWords(id)}
      disabled={!works}
      onClick={() => session.act(clickButton, id)}
    >
      {text && <ConfigText session={session} html={text} />}
    </button>
  );
}
