/** The linker. It turns the plans of the earlier stages into the player's code and style, for `build` and `serve`. */
import { isExternal, normalisePath } from "../../format/asset_paths.ts";
import { assetFile } from "../../format/manifest.ts";
import { codeIn, GameModule, type Plan } from "../source/code/plan.ts";
import { bundlePlayer, type PlayerBundle } from "./bundle.ts";
import { playerEntry } from "./entry.ts";
import { type FeaturePlan, planFeatures } from "./features.ts";
import { configCss } from "./first_paint.ts";
import type { GameOutput } from "./output/game_output.ts";
import { contentHash } from "./output/hashed_files.ts";
import type { ServedPlayer } from "./served_player.ts";
import { planStory } from "./story.ts";
import { inlineCss } from "./styles/inline_css.ts";
import { hintAtLackingParts } from "./styles/lacking_parts.ts";
import { bundleTheme, stylesheetUrl } from "./styles/theme.ts";

/** What the pages that show a game ask of its player. */
export interface PageNeeds {
  hasAudio: boolean;
  /** Whether the game may stand in a box inside a page's text. */
  isBoxed: boolean;
}

export class Linker {
  /** By game folder. */
  readonly #served = new Map<string, ServedPlayer>();

  /** Whether it has bundles from an earlier build, and so has started the bundler. */
  get isWarm(): boolean {
    return this.#served.size > 0;
  }

  async link(game: GameOutput, { hasAudio, isBoxed }: PageNeeds): Promise<void> {
    const { source, compiled, report } = game;
    if (!source) return;
    const features = await planFeatures(game, hasAudio);
    const story = compiled && planStory(game);
    const modules = [...codeIn([story, features.features])].flatMap((code) =>
      code instanceof GameModule ? code.code : []
    );
    game.gameModules = [...new Set(modules)];
    const [code, theme] = await Promise.all([
      story && !report.isBroken && !game.dry ? this.#bundle(game, story, features, isBoxed) : undefined,
      bundleTheme(game, source.stylesheets),
    ]);
    game.theme = theme.css;
    game.siteTheme = theme.primaryCss;
    if (source.layout === "narrat") hintAtLackingParts(game, theme.files);
    if (!code) return;
    const css = code.css + configCss(source.config, (path) => assetUrl(game, path)) + theme.css;
    const publish = (name: string, rules: string): string => {
      const path = `player/${name}.${contentHash(theme.remoteImports + rules)}.css`;
      game.files.set(path, theme.remoteImports + rules);
      return path;
    };
    game.player = { script: code.script, stylesheet: publish("style", css) };
    if (isBoxed) game.player.inlineStylesheet = publish("inline", inlineCss(css));
  }

  async #bundle(
    game: GameOutput,
    story: Plan,
    features: FeaturePlan,
    isBoxed: boolean,
  ): Promise<PlayerBundle | undefined> {
    if (!game.serving) return bundlePlayer(game, playerEntry("player/mod.tsx", story, features), isBoxed);
    const { ServedPlayer } = await import("./served_player.ts");
    if (!this.#served.has(game.root)) this.#served.set(game.root, new ServedPlayer());
    return this.#served.get(game.root)!.bundle(game, story, features, isBoxed);
  }
}

function assetUrl({ assets }: GameOutput, name: string): string | undefined {
  if (isExternal(name)) return name;
  const path = normalisePath(name);
  const hash = assets.get(path);
  return hash && stylesheetUrl(assetFile(path, hash));
}
