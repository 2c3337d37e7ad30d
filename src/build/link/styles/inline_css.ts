/** The player's style sheet for a game inside a page's text. */
import { HOLDER_ID } from "../../../format/manifest.ts";

const BOX = `#${HOLDER_ID}`;

/** A page sets `--game-height`, or gives the box a height. */
const BOX_STYLE = `@layer storykiln{${BOX}{container-type:size;width:100%;height:var(--game-height,min(32rem,85svh));` +
  `margin-block:1.5em;border-radius:.6em;overflow:clip;isolation:isolate;box-shadow:0 0 0 1px #8886}` +
  `${BOX} #narrat{height:100%;text-align:start}` +
  `${BOX} #game-title-text{font-family:var(--font-header);line-height:1.15}}`;

/** Addresses and strings come first, so that nothing inside them is taken for a selector or a length. */
const TOKENS =
  /url\([^)]*\)|"(?:\\.|[^"\\])*"|@media[^{]*|(?<=^|[{},])(:root|html|body)(?![\w-])(?=[^;{}]*\{)|(?<=[^\w#-]-?[\d.]+)[dsl]?v(w|h|min|max)\b/g;

/** Confines minified rules to the game's box: the box stands for the document, and its size for the window's. */
export function inlineCss(css: string): string {
  const boxed = css.replace(TOKENS, (token, page, unit) => page ? ":scope" : unit ? `cq${unit}` : token);
  return `@scope (${BOX}){${boxed}}${BOX_STYLE}`;
}
