import type { Position, Report } from "../../content/diagnostics.ts";
import { didYouMean } from "../../content/suggest.ts";
import { isExternal } from "../../format/asset_paths.ts";

/** Tells whether the files that a game names are among its public files. */
export class PublicFiles {
  readonly #paths: Set<string>;
  readonly #byLowerCase: Map<string, string>;

  constructor(paths: readonly string[], readonly report: Report) {
    this.#paths = new Set(paths.map((path) => path.normalize()));
    this.#byLowerCase = new Map([...this.#paths].map((path) => [path.toLowerCase(), path]));
  }

  /** `path` is normalised. A file that is `needed` is one without which the line cannot run. */
  check(path: string, noun: string, at: Position, needed = false): boolean {
    if (this.#paths.has(path)) return true;
    if (isExternal(path) && !needed) return true;
    const onDisk = this.#byLowerCase.get(path.toLowerCase());
    const [code, message] = onDisk
      ? [
        "letter-case",
        `The ${noun} "${path}" differs in letter case from the file on disk, and a static host would not find it.` +
        ` Did you mean "${onDisk}"?`,
      ]
      : [`missing-${noun}`, `The ${noun} "${path}" is not in public/.${this.#suggest(path)}`];
    if (needed) this.report.error(at, code, message);
    else this.report.warn(at, code, message);
    return false;
  }

  /** A near spelling, else the same name in another folder or with another extension. */
  #suggest(path: string): string {
    const stem = (file: string): string => file.replace(/^.*\/|\.[^./]*$/g, "").toLowerCase();
    const namesake = [...this.#paths].find((other) => stem(other) === stem(path));
    return didYouMean(path, this.#paths) || (namesake ? ` Did you mean "${namesake}"?` : "");
  }
}
