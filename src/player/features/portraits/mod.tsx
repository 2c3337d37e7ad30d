import type { VNode } from "preact";
import { own } from "../../../engine/records.ts";
import type { LogEntry } from "../../../engine/state.ts";
import { portraitPath } from "../../../format/asset_paths.ts";
import type { Feature, PartProps } from "../../feature.ts";
import { classes } from "../../ui/classes.ts";

export const feature: Feature = { Speaker: Portrait };

/** The picture of whoever speaks. The name is in the dialogue, so to a screen reader it is decoration. */
function Portrait({ session, line }: PartProps & { line?: LogEntry }): VNode | null {
  const { config } = session.game;
  const character = line && own(config.characters.characters, line.who);
  const sprite = own(character?.sprites, line?.pose ?? "default");
  const { image, video, width, height, autoplay = true, loop = true, muted = true } = typeof sprite === "string"
    ? { image: sprite }
    : sprite ?? {};
  const file = video ?? image;
  const src = file && session.assetUrl(portraitPath(config, file));
  if (!src) return null;
  return (
    <div
      class={classes("dialog-picture override", character?.style?.portraitCssClass)}
      style={{ "--portrait-width": width, "--portrait-height": height }}
    >
      {video
        ? <video key={src} class="picture override" playsInline {...{ src, autoplay, loop, muted }} />
        : <img class="picture override" src={src} alt="" />}
    </div>
  );
}
