import { mapHere } from "../../../engine/tracks.ts";
import { assetPath } from "../../../format/asset_paths.ts";
import type { Config } from "../../../format/config.ts";
import type { Feature } from "../../feature.ts";
import { isOnTitle, type Session } from "../../session.ts";
import { isVideo } from "../video.tsx";
import { namesOn } from "./map_names.ts";
import { upcoming } from "./upcoming.ts";

/** Few at a time leave the network to whatever the player is waiting for. */
const AT_ONCE = 2;

export const feature: Feature = { start: preload };

/** From the first line on, fetches the pictures that come next, and then all that the config lists. */
function preload(session: Session): void {
  const { game } = session;
  const urlsOf = (paths: Iterable<string>): string[] => [...paths].flatMap((path) => session.assetUrl(path) ?? []);
  const { images, media } = listedFiles(game.config);
  const mediaUrls = new Set(urlsOf(media));
  const listed = [...urlsOf(images), ...mediaUrls];
  // A picture stays in the browser's memory, ready to be shown at once, as long as something holds it.
  const started = new Map<string, HTMLImageElement | undefined>();
  let wanted: string[] = [];
  let loading = 0;

  const fill = (): void => {
    for (const url of wanted) {
      if (loading === AT_ONCE) return;
      if (started.has(url)) continue;
      const isPicture = !mediaUrls.has(url) && !/\.(frag|glsl)$/i.test(url);
      const image = isPicture ? Object.assign(new Image(), { fetchPriority: "low", src: url }) : undefined;
      started.set(url, image);
      loading++;
      const done = (): void => {
        loading--;
        fill();
      };
      if (image) image.onload = image.onerror = done;
      else fetch(url, { priority: "low", mode: "no-cors" }).then((response) => response.blob()).then(done, done);
    }
  };
  const lookAhead = (): void => {
    if (isOnTitle(game) || game.busy) return;
    const map = mapHere(game);
    const { pictures } = upcoming(game, map && namesOn(map).labels);
    wanted = [...urlsOf(pictures).filter((url) => !isVideo(url)), ...listed];
    fill();
  };
  // A timer lets the line be shown first.
  session.listen(({ type }) => type === "change" && setTimeout(lookAhead));
}

function listedFiles(config: Config): { images: string[]; media: string[] } {
  const { images, audio, video } = config.preload;
  const paths = (...tables: (Record<string, string> | undefined)[]): string[] =>
    tables.flatMap((table) => Object.values(table ?? {})).map((file) => assetPath(config, file));
  return { images: paths(images?.assets, config.common.images), media: paths(audio?.assets, video?.assets) };
}
