import { assetPath } from "../../../format/asset_paths.ts";
import type { Config } from "../../../format/config/mod.ts";
import type { Feature } from "../../feature.ts";
import type { Session } from "../../session.ts";
import { isVideo } from "../video.tsx";
import { keepFetching } from "./queue.ts";
import { upcoming } from "./upcoming.ts";

export const feature: Feature = { start: preload };

/** From the first line on, fetches the pictures that come next, and then all that the config lists. */
function preload(session: Session): void {
  const { game } = session;
  const { images, media } = listedFiles(game.config);
  const next = (): string[] => [...upcoming(game).pictures].filter((path) => !isVideo(path));
  keepFetching(session, () => [...next(), ...images, ...media], media);
}

function listedFiles(config: Config): { images: string[]; media: string[] } {
  const { images, audio, video } = config.preload;
  const paths = (...tables: (Record<string, string> | undefined)[]): string[] =>
    tables.flatMap((table) => Object.values(table ?? {})).map((file) => assetPath(config, file));
  return { images: paths(images?.assets, config.common.images), media: paths(audio?.assets, video?.assets) };
}
