import type { Reading } from "./origins.ts";

/** What the steps of loading one game share. */
export interface Loading extends Reading {
  /** The game folder, absolute. */
  root: string;
  publicDir: string;
  /** The files that were read as config, and so are not published. */
  configFiles: Set<string>;
}
