/** Which files of `public/` are an author's working material. */

const SOURCE_EXTENSIONS = [
  "narrat|nar|ya?ml|wren|[cm]?ts|tsx|jsx|vue|scss|sass|less|md|markdown|po|pot|mo",
  "tmx|tmj|tsj|tx|tj|world|tiled-project|tiled-session",
  "psd|psb|kra|xcf|ora|ase|aseprite|pxo|clip|sai2?|procreate|afphoto|afdesign|ai|blend\\d?|aup3?|flp|rpp|mmpz?",
  "bak|old|orig|rej|tmp|swp|swo|log",
].join("|");

const SOURCES = [
  new RegExp(`\\.(${SOURCE_EXTENSIONS})$`, "i"),
  /(~|(^|\/)#[^/]*#)$/,
  /(^|\/)(readme(\.txt)?|rules\.txt|package(-lock)?\.json|deno\.(jsonc?|lock)|[jt]sconfig\.json|ehthumbs\.db)$/i,
  /(^|[/.])walkthroughs?(\/[^]*|\.)(json|txt)$/i,
];

export function isSource(path: string): boolean {
  return SOURCES.some((pattern) => pattern.test(path));
}

/** Whether a path matches one of the author's patterns. `*` stays within a folder, and a folder means all in it. */
export function matchesAny(patterns: string[], path: string): boolean {
  return patterns.some((pattern) => {
    const source = pattern.normalize().replaceAll("\\", "/").replace(/^(\.?\/)?(public\/)?|\/$/g, "")
      .replace(/\*\*\/?|[^]/gu, (part) => WILDCARDS[part] ?? part.replace(/[$(-+.?[-^{-}]/, "\\$&"));
    return new RegExp(`^${source}(/|$)`, "is").test(path.normalize());
  });
}

const WILDCARDS: Record<string, string | undefined> = { "**/": "(.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]" };
