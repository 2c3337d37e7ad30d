/** What the development server tells an open page. */

export const CLIENT_PATH = "/.storykiln/client.js";
export const SOCKET_PATH = "/.storykiln/socket";

/** Under `serve`, the game's commands and objects are an asset of this name, so that they can be swapped. */
export const CODE_ASSET = "storykiln-code.js";

export interface Problem {
  severity: "error" | "warning" | "hint";
  /** As the author would type it. */
  file: string;
  line: number;
  column: number;
  message: string;
  /** The line, or the part of a long one around the fault, cut at `column`. */
  source?: [before: string, after: string];
}

export interface News {
  /** The problems of the latest build, errors first. */
  problems: Problem[];
  /** How many more there are. */
  omitted: number;
  /** Whether any build has succeeded. */
  isBuilt: boolean;
  /** The page in the last good build, if that has it. */
  page?: { hash: string; html: string };
}
