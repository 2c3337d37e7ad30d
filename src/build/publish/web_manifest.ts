import type { GameBuild } from "../pages/game_build.ts";
import { themeColour } from "../pages/html/style.ts";
import { type Icon, publishIcons } from "./icons.ts";

export const WEB_MANIFEST_FILE = "manifest.webmanifest";

export async function publishWebManifest(build: GameBuild): Promise<void> {
  if (!build.source?.config.publish?.offline) return;
  const icons = await publishIcons(build);
  if (icons.length > 0) build.files.set(WEB_MANIFEST_FILE, webManifest(build, icons));
}

/** What a browser needs to install the site. Without an `id`, that is its address, so two games on a host differ. */
function webManifest({ source, theme = "" }: GameBuild, icons: Icon[]): string {
  const colour = themeColour(theme, "bg-color");
  return JSON.stringify({
    name: source!.config.common.gameTitle,
    start_url: "./index.html",
    scope: "./",
    display: "standalone",
    background_color: colour,
    theme_color: colour,
    icons,
  });
}
