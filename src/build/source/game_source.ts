import type { Config } from "../../format/config/mod.ts";
import type { Refusal } from "./data/origins.ts";
import type { Position } from "./diagnostics.ts";
import type { IgnoredCode } from "./silence/directives.ts";
import type { TextFile } from "./text.ts";

/** Keys and list indices from a section's name down, such as `["items", "items", "bread", "icon"]`. */
export type ConfigPath = readonly (string | number)[];

/** A PO file. */
export interface Locale {
  /** Its language's key in the config. */
  id: string;
  /** The standard form of its name. */
  code: string;
  /** Absolute. */
  file: string;
}

/** A part of the theme. */
export interface Stylesheet {
  /** Absolute. */
  file: string;
  /** For CSS that is embedded in the file: the file's text, with everything else blanked out. */
  text?: string;
  /** The media query that it is limited to. */
  media?: string;
  /** Set for what `index.html` or a module other than the entry brings. Its faults are hints. */
  isSecondary?: boolean;
}

/** A `<link>` to an icon or a preloaded font. */
export interface PageLink {
  /** Absolute. */
  file: string;
  /** All but `href`. */
  attributes: Record<string, string>;
}

/** What a narrat game's `index.html` says about the page around the game. */
export interface IndexPage {
  /** Absolute. */
  file: string;
  title?: string;
  description?: string;
  lang?: string;
  icons: PageLink[];
  fonts: PageLink[];
  /** The attributes of these two elements that a theme can aim at. */
  html: Record<string, string>;
  body: Record<string, string>;
}

/** A game folder, found, decoded and validated, whatever its layout. */
export interface GameSource {
  /** The game folder, absolute. */
  root: string;
  layout: "storykiln" | "narrat";
  /** In loading order: a later label replaces an earlier one. */
  scripts: TextFile[];
  /** In today's shapes, with defaults filled in. */
  config: Config;
  /** Where a config value was written; for a default, the nearest thing around it that was. */
  locate(path: ConfigPath): Position;
  /** The parts of the config that a fault has cost. */
  refused: Refusal[];
  /** The findings that the config silences. */
  ignoredCodes: IgnoredCode[];
  /** The folder that images, audio and data are named from, absolute. It need not exist. */
  publicDir: string;
  /** The files to publish: relative to `publicDir`, with `/`, sorted, without scripts, config and dot files. */
  publicFiles: string[];
  /** The theme, in the order of the cascade. */
  stylesheets: Stylesheet[];
  indexPage?: IndexPage;
  /** Translations by language, then by dotted key. */
  strings: Record<string, Record<string, string>>;
  locales: Locale[];
  /** The commands that a narrat game's plugins add. Their code is never run. */
  pluginCommands: string[];
  /** Those of plugins behind a re-export or an import without names. They replace no built-in command. */
  indirectPluginCommands: string[];
  /** The game's own `commands.ts` or `commands.js`, absolute. */
  commandModule?: string;
}
