import { isExternal, normalisePath } from "../src/format/asset_paths.ts";
import { assetFile } from "../src/format/manifest.ts";
import { startBundler } from "../src/site/bundler.ts";
import { configCss } from "../src/site/first_paint.ts";
import { addStage, type GameBuild } from "../src/site/game_build.ts";
import { bundlePlayer } from "../src/site/player_bundle.ts";
import { playerEntry } from "../src/site/player_entry.ts";
import { contentHash } from "../src/site/publish.ts";
import type { Site } from "../src/site/site.ts";
import { bundleTheme, stylesheetUrl } from "../src/site/theme.ts";

/** Bundles the parts of the player that the game uses, and its theme. */
export default function player() {
  return (site: Site) => {
    addStage(site, "start", ({ dry }) => dry ? undefined : startBundler());
    addStage(site, "player", async (build) => {
      const { source, compiled, report } = build;
      if (!source) return;
      const [code, theme] = await Promise.all([
        compiled && !report.failed && !build.dry ? bundlePlayer(build, playerEntry(source, compiled)) : undefined,
        bundleTheme(build, source.stylesheets),
      ]);
      if (!code) return;
      const css = theme.remoteImports + code.css + configCss(source.config, (path) => assetUrl(build, path)) +
        theme.css;
      const stylesheet = `player/style.${contentHash(css)}.css`;
      build.files.set(stylesheet, css);
      build.player = { script: code.script, preloads: code.preloads, stylesheet };
    });
  };
}

function assetUrl({ assets }: GameBuild, name: string): string | undefined {
  if (isExternal(name)) return name;
  const path = normalisePath(name);
  const hash = assets.get(path);
  return hash && stylesheetUrl(assetFile(path, hash));
}
