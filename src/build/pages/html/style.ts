/** The look of the default layout, which takes its colours from the game's theme. */
const COLOURS = {
  "bg-color": "#15131c",
  "text-color": "#efe8dc",
  "primary": "#c2603a",
  "secondary": "#e8b667",
  "focus": "#8cc8ff",
};

const LINKS = `
.site-nav ul{display:flex;flex-wrap:wrap;gap:.15em;margin:0;padding:0;list-style:none}
.site-nav a{display:block;padding:.7em .8em;border-radius:.5em;color:inherit;text-decoration:none}
.site-nav a:hover{background:var(--page-line)}
.site-nav [aria-current]{text-decoration:underline 2px var(--page-primary);text-underline-offset:.45em}
.site-nav a:focus-visible{outline:2px solid var(--page-focus)}
body{margin:0;background:var(--page-bg-color);color:var(--page-text-color);
font-family:"Iowan Old Style",Charter,"Sitka Text",Georgia,serif}`;

/** Over a game that fills the window, the links show only on its title menu. */
const OVER_GAME = `
body>.site-nav{position:absolute;z-index:1;top:.6em;right:.6em;max-width:calc(100% - 1.2em);overflow:auto;
border-radius:.6em;background:var(--page-bg-color)}
body>.site-nav ul{flex-wrap:nowrap;padding:2px;white-space:nowrap}
body:not(:has(#game-menu))>.site-nav{display:none}`;

/** The scope ends at the game, which has a style of its own. */
const TEXT = `
.site-header{display:flex;flex-wrap:wrap;align-items:center;justify-content:space-between;gap:0 2em;
padding:.5rem max(.5rem,50% - 23rem);border-bottom:1px solid var(--page-line)}
.site-title{padding:.4rem .75rem;color:inherit;font-size:1.25em;font-weight:700;text-decoration:none}
.prose{max-width:44.5rem;margin:0 auto;padding:1.5rem 1.25rem 5rem;font-size:1.15rem;line-height:1.65;
overflow-wrap:break-word}
@scope (.prose) to (#narrat){
h1,h2,h3{margin:1.5em 0 .5em;line-height:1.15;text-wrap:balance}
h1{margin-top:.7em;font-size:clamp(2em,7vw,2.7em);font-weight:400}
h1::after{content:"";display:block;width:4rem;margin-top:.4em;border-top:3px solid var(--page-primary)}
a{color:var(--page-secondary);text-underline-offset:.15em}
:focus-visible{outline:2px solid var(--page-focus);outline-offset:2px}
img,video{max-width:100%;height:auto;border-radius:.5em}
blockquote{margin-inline:0;padding-inline:1em;border-inline-start:3px solid var(--page-primary);font-style:italic}
code,kbd{font:.85em ui-monospace,Menlo,Consolas,monospace}
:not(pre)>code,kbd{padding:.1em .35em;border-radius:.3em;background:var(--page-line)}
kbd{box-shadow:0 2px var(--page-line)}
pre{padding:1em;border-radius:.5em;background:var(--page-line);white-space:pre-wrap}
hr{margin:2em 0;border:0;border-top:1px solid var(--page-line)}
table{width:100%;border-collapse:collapse}
@media(width<40em){table{display:block;overflow-x:auto}}
td,th{padding:.4em .75em .4em 0;border-bottom:1px solid var(--page-line);text-align:start}}`;

export function pageStyle(
  theme: string,
  { hasText, isFullScreen }: { hasText: boolean; isFullScreen: boolean },
): string {
  const names = Object.keys(COLOURS) as (keyof typeof COLOURS)[];
  const colours = names.map((name) => `--page-${name}:${themeColour(theme, name)};`);
  const root = `:root{${colours.join("")}--page-line:color-mix(in srgb,var(--page-text-color) 14%,transparent)}`;
  const css = root + LINKS + (isFullScreen ? OVER_GAME : "") + (hasText ? TEXT : "");
  return `@layer storykiln-page{${css.replaceAll("\n", "")}}`;
}

/** The theme's value for a colour, if that is a plain one. */
export function themeColour(theme: string, name: keyof typeof COLOURS): string {
  const plain = `--${name}:\\s*(#[\\da-f]{3}|#[\\da-f]{6}|(?!transparent)[a-z]+|(?:rgb|hsl|oklch)\\([\\w\\s,.%]*\\))`;
  return theme.match(new RegExp(`${plain}\\s*[;}!]`, "i"))?.[1] ?? COLOURS[name];
}
