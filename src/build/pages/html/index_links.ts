/** The icons and preloaded fonts that a narrat game's `index.html` links to. */
import { basename, dirname } from "node:path";
import { publishNamedFile } from "../../link/output/hashed_files.ts";
import { encodePath } from "../../source/layout/urls.ts";
import type { GameBuild } from "../game_build.ts";
import { attributesHtml } from "./markup.ts";

export function publishIndexLinks(game: GameBuild): void {
  const { icons = [], fonts = [] } = game.source?.indexPage ?? {};
  game.indexLinks = [...icons, ...fonts].flatMap(({ file, attributes }) => {
    const href = publishNamedFile(game, basename(file), dirname(file));
    return href ? { ...attributes, href } : [];
  });
}

/** The tags of the links whose `rel` matches. `root` leads from the page to the root of the site. */
export function linkTags({ indexLinks = [], folder }: GameBuild, rel: RegExp, root: string): string[] {
  return indexLinks.filter((link) => rel.test(link.rel))
    .map((link) => `<link${attributesHtml({ ...link, href: root + encodePath(folder + link.href) })}>`);
}
