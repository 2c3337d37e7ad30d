/** What a page shows before any script has arrived. */
import { h, options } from "preact";
import { renderToString } from "preact-render-to-string";
import { assetPath, imagePath } from "../../format/asset_paths.ts";
import type { Config, Font } from "../../format/config/mod.ts";
import type { NarratVersion } from "../../format/config/narrat.ts";
import type { Manifest } from "../../format/manifest.ts";
import { App, BROWSER_FONT_SIZE } from "../../player/app.tsx";
import { dropLandmark } from "../../player/page/landmarks.ts";

/** The address of a file of the game, from the style sheet; undefined if there is no such file. */
type AssetUrl = (path: string) => string | undefined;

/** The title menu as HTML. */
export function firstPaint({ config, inline }: Manifest): string {
  const { vnode } = options;
  if (inline) options.vnode = dropLandmark;
  try {
    // A content security policy may forbid the root's `style`, so `configCss` says the same.
    return renderToString(h(App, { config })).replace(/ style="[^"]*"/, "");
  } finally {
    options.vnode = vnode;
  }
}

/** The CSS that follows from the config: sizes, the title's picture and fonts. */
export function configCss(config: Config, assetUrl: AssetUrl): string {
  const { layout: { backgrounds, portraits, defaultFontSize }, dialogPanel } = config.common;
  const sizes = {
    "--font-scale": defaultFontSize / BROWSER_FONT_SIZE,
    "--stage-width": backgrounds.width,
    "--stage-height": backgrounds.height,
    "--panel-width": dialogPanel.width,
    "--panel-height": dialogPanel.height,
    "--panel-right": dialogPanel.rightOffset,
    "--panel-bottom": dialogPanel.bottomOffset,
    "--portrait-width": portraits.width,
    "--portrait-height": portraits.height,
    ...config.narrat && {
      "--page-width": backgrounds.width + (dialogPanel.overlayMode ? 0 : dialogPanel.width),
      ...config.narrat.coversScreens && { "--screen-fit": "center / cover no-repeat" },
    },
  };
  const sets = Object.entries(config.fonts.fontSets);
  const faces = sets.flatMap(([, fonts]) => Object.values(fonts)).flatMap((font) => fontFaces(font, config, assetUrl));
  const roles = sets.map(([name, fonts]) =>
    rule(
      name === "default" ? "#narrat" : `#narrat[data-font=${quote(name)}]`,
      Object.fromEntries(Object.entries(fonts).map(([role, { fontFamily }]) => [`--font-${role}`, fontFamily])),
    )
  );
  const rules = [
    rule("#narrat", sizes),
    config.narrat ? oldButtons(config.narrat) : titlePicture(config, assetUrl),
    ...roles,
  ];
  return `${[...new Set(faces)].join("")}@layer storykiln{${rules.join("")}}`;
}

/** The rule is as specific as the one that holds the other variables, and comes later. */
function oldButtons({ hasBrightButtons }: NarratVersion): string {
  const colours = { "--button-background": "var(--light-gradient)", "--tile-border-color": "transparent" };
  return hasBrightButtons ? rule(":root:has([data-root])", colours) : "";
}

/** The opening screen, dimmed, which is also in the cache by the time the game starts. */
function titlePicture(config: Config, assetUrl: AssetUrl): string {
  const path = imagePath(config, config.screens.screens.default.background);
  const url = /\.(png|jpe?g|webp|avif|gif|svg)$/i.test(path) && assetUrl(path);
  const veil = "radial-gradient(color-mix(in srgb,var(--bg-color) 70%,transparent),var(--bg-color) 120%)";
  return url ? rule("#game-menu", { "background-image": `${veil},url(${quote(url)})` }) : "";
}

function fontFaces({ name, files }: Font, config: Config, assetUrl: AssetUrl): string[] {
  return files.flatMap((entry) => {
    const { file, options = {} } = typeof entry === "string" ? { file: entry } : entry;
    const url = assetUrl(assetPath(config, file));
    if (!url) return [];
    const descriptors = Object.entries(options).map(([key, value]) => [descriptorName(key), value]);
    return rule("@font-face", {
      "font-family": quote(name),
      "src": `url(${quote(url)})`,
      "font-display": "swap",
      // narrat loads a variable font with its normal weight alone, and the browser thickens that.
      ...config.narrat && { "font-weight": "400" },
      ...Object.fromEntries(descriptors),
    });
  });
}

/** The CSS name for an option of the FontFace API. */
function descriptorName(option: string): string {
  const name = option.replace(/[A-Z]/g, "-$&").toLowerCase();
  return /^(unicode-range|size-adjust|.*-override)$/.test(name) ? name : `font-${name}`;
}

function rule(selector: string, declarations: Record<string, string | number>): string {
  return `${selector}{${Object.entries(declarations).map(([name, value]) => `${name}:${value}`).join(";")}}`;
}

function quote(text: string): string {
  return `"${text.replace(/["\\\n<]/g, (letter) => `\\${letter.charCodeAt(0).toString(16)} `)}"`;
}
