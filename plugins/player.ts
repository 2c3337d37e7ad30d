import { isExternal, normalisePath } from "../src/format/asset_paths.ts";
import { assetFile } from "../src/format/manifest.ts";
import { startBundler } from "../src/build/link/bundler.ts";
import { setStage } from "../src/build/pipeline.ts";
import type { DevPlayer } from "../src/build/link/dev.ts";
import { configCss } from "../src/build/link/first_paint.ts";
import type { GameBuild } from "../src/build/pages/game_build.ts";
import { inlineCss } from "../src/build/link/styles/inline_css.ts";
import { linkTextModes } from "../src/build/link/own_text_modes.ts";
import { hasAudio } from "../src/build/pages/page_audio.ts";
import { mayBeInline } from "../src/build/pages/page_game.ts";
import { bundlePlayer } from "../src/build/link/bundle.ts";
import { playerEntry } from "../src/build/link/entry.ts";
import { contentHash } from "../src/build/link/output/hashed_files.ts";
import type { Site } from "../src/build/pages/site.ts";
import { bundleTheme, stylesheetUrl } from "../src/build/link/styles/theme.ts";
import { mapsHaveTags } from "../src/build/link/uses_tags.ts";

/** Bundles the parts of the player that the game uses, and its theme. */
export default function player() {
  return (site: Site) => {
    const devPlayers = new Map<string, DevPlayer>();
    const bundleFor = async (build: GameBuild, entry: string, isBoxed: boolean) => {
      if (!build.serving) return bundlePlayer(build, entry, isBoxed);
      const { DevPlayer } = await import("../src/build/link/dev.ts");
      if (!devPlayers.has(build.root)) devPlayers.set(build.root, new DevPlayer());
      return devPlayers.get(build.root)!.bundle(build, entry, build.compiled!.codeSource, isBoxed);
    };
    setStage(site, "start", ({ dry }) => dry || devPlayers.size > 0 ? undefined : startBundler());
    setStage(site, "player", async (build) => {
      const { source, compiled, report } = build;
      if (!source) return;
      const pages = build.pages.filter(({ game }) => game?.root === build.root);
      const isBoxed = pages.some((page) => mayBeInline(page, site.src()));
      const ownModes = await linkTextModes(source.root, report);
      const entry = compiled && !report.isBroken && !build.dry &&
        playerEntry(
          source,
          compiled,
          pages.some(hasAudio),
          mapsHaveTags(source.config, build.maps),
          Boolean(build.serving),
        );
      const [code, theme] = await Promise.all([
        entry ? bundleFor(build, ownModes + entry, isBoxed) : undefined,
        bundleTheme(build, source.stylesheets),
      ]);
      build.theme = theme.css;
      if (!code) return;
      const css = code.css + configCss(source.config, (path) => assetUrl(build, path)) +
        theme.css;
      const publish = (name: string, rules: string): string => {
        const path = `player/${name}.${contentHash(theme.remoteImports + rules)}.css`;
        build.files.set(path, theme.remoteImports + rules);
        return path;
      };
      build.player = { script: code.script, stylesheet: publish("style", css) };
      if (isBoxed) build.player.inlineStylesheet = publish("inline", inlineCss(css));
    });
  };
}

function assetUrl({ assets }: GameBuild, name: string): string | undefined {
  if (isExternal(name)) return name;
  const path = normalisePath(name);
  const hash = assets.get(path);
  return hash && stylesheetUrl(assetFile(path, hash));
}
