import type { VNode } from "preact";
import { own } from "../../../engine/values/records.ts";
import type { LogEntry } from "../../../engine/state.ts";
import { portraitPath } from "../../../format/asset_paths.ts";
import type { Portrait as Pose } from "../../../format/config/mod.ts";
import type { Feature, PartProps } from "../../feature.ts";
import { classes } from "../../ui/classes.ts";
import { isVideo, Video } from "../video.tsx";

export const feature: Feature = { Speaker: Portrait };

/** The picture of whoever speaks. The name is in the dialogue, so to a screen reader it is decoration. */
function Portrait({ session, line }: PartProps & { line?: LogEntry }): VNode | null {
  const { config, state } = session.game;
  // Whoever stands on the stage shows the same picture there.
  if (state.stage?.actors.some(({ id }) => id === line?.who)) return null;
  const character = line && own(config.characters.characters, line.who);
  const sprite = own(character?.sprites, line?.pose ?? "default");
  const pose: Pose = typeof sprite === "string" ? { image: sprite } : sprite ?? {};
  const file = pose.video ?? pose.image;
  const src = file && session.assetUrl(portraitPath(config, file));
  if (!src) return null;
  const { landscape, portrait } = config.common.layout.portraits.offset ?? {};
  const themed = classes("override", line!.who, character?.style?.portraitCssClass);
  return (
    <div
      class={`dialog-picture ${themed}`}
      style={{
        "--portrait-width": pose.width,
        "--portrait-height": pose.height,
        "--landscape-right": landscape?.right,
        "--landscape-bottom": landscape?.bottom,
        "--portrait-right": portrait?.right,
        "--portrait-bottom": portrait?.bottom,
      }}
    >
      {pose.video || isVideo(src)
        ? <Video key={src} session={session} class="picture override" src={src} options={pose} />
        : <img key={line!.who} class={`picture ${themed}`} src={src} alt="" />}
    </div>
  );
}
