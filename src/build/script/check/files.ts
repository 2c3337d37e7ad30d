import type { Position, Report } from "../../source/diagnostics.ts";
import type { Strays } from "../../source/layout/misplaced.ts";
import type { Suggestions } from "../../source/suggest.ts";
import { isExternal } from "../../../format/asset_paths.ts";

/** Tells whether the files that a game names are among its public files. */
export class PublicFiles {
  readonly #paths: Set<string>;
  readonly #byLowerCase: Map<string, string>;
  readonly #byStem: Map<string, string>;

  constructor(
    paths: readonly string[],
    readonly report: Report,
    readonly suggestions: Suggestions,
    readonly strays: Strays,
  ) {
    this.#paths = new Set(paths.map((path) => path.normalize()));
    this.#byLowerCase = new Map([...this.#paths].map((path) => [path.toLowerCase(), path]));
    this.#byStem = new Map([...this.#paths].reverse().map((path) => [stemOf(path), path]));
  }

  /** A path as the disk spells it. */
  find(path: string): string | undefined {
    return this.#paths.has(path) ? path : this.#byLowerCase.get(path.toLowerCase());
  }

  /** `path` is normalised. A file that is `needed` is one without which the line cannot run. */
  check(path: string, noun: string, at: Position, needed = false): boolean {
    if (this.#paths.has(path)) return true;
    if (isExternal(path) && !needed) return true;
    const onDisk = this.find(path);
    const [code, message] = onDisk
      ? [
        "letter-case",
        `The ${noun} "${path}" differs in letter case from the file on disk, and a static host would not find it.` +
        ` Did you mean "${onDisk}"?`,
      ]
      : [`missing-${noun}`, `The ${noun} "${path}" is not in public/.${this.#suggest(path)}`];
    this.report[needed && !onDisk ? "error" : "warn"](at, code, message);
    return onDisk !== undefined;
  }

  /** The file itself outside `public/`, else a near spelling, else a namesake in another folder or format. */
  #suggest(path: string): string {
    const namesake = this.#byStem.get(stemOf(path));
    return this.strays.publicFile(path) || this.suggestions.for(path, this.#paths) ||
      (namesake ? ` Did you mean "${namesake}"?` : "");
  }
}

function stemOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1).replace(/\.[^.]*$/, "").toLowerCase();
}
