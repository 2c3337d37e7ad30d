import type { Origins } from "../data/origins.ts";
import type { Report } from "../diagnostics.ts";

/** What the steps of loading one game share. */
export interface Loading {
  /** The game folder, absolute. */
  root: string;
  publicDir: string;
  report: Report;
  origins: Origins;
  /** The files that were read as config, and so are not published. */
  configFiles: Set<string>;
}
