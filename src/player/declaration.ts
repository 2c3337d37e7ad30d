/** What a feature tells the build about itself. The build reads declarations, and no browser gets them. */
import type { Config } from "../format/config/mod.ts";

/** What the build knows of a game, apart from its keywords. None of it comes from searching a text. */
export interface GameFacts {
  config: Config;
  hasMaps: boolean;
  hasTranslations: boolean;
  /** Whether `public/` holds a sound. */
  hasSoundFiles: boolean;
  /** Whether the front matter of a page that shows the game asks for audio. */
  hasPageAudio: boolean;
}

export interface FeatureDeclaration {
  /** The module that exports `feature`, as `new URL("./mod.ts", import.meta.url)`. */
  module: URL;
  /** The name of the export, if that is not `feature`. */
  exported?: string;
  /** Its style sheets, named from the folder of `module`. */
  styles?: string[];
  /** A game gets the feature if its scripts use one of these commands. */
  keywords?: readonly string[];
  /** A game also gets it if this holds. */
  when?(game: GameFacts): unknown;
  /** What kind of file an argument of each type may name. If a script computes one, all such files are published. */
  fileArguments?: Record<string, "picture" | "sound">;
  /**
   * A folder of the game in which each module is a Preact component, and the code of a finding about one. `feature` is
   * then a function, which takes the components by name.
   */
  components?: { folder: string; code: string };
  /** Features start, draw and style in rising order, and then by name. The default is 0. */
  order?: number;
}

export function hasAny(record: object | undefined): boolean {
  return Object.keys(record ?? {}).length > 0;
}
