/** Takes the warnings and hints that an author has silenced out of a report. */
import { type Diagnostic, isRealError, type Report } from "../diagnostics.ts";
import type { GameSource } from "../game_source.ts";
import { isWithin } from "../layout/paths.ts";
import { reread } from "../places.ts";
import { didYouMean } from "../suggest.ts";
import type { TextFile } from "../text.ts";
import { CODES } from "./codes.ts";
import { DIRECTIVE, type Directive, type IgnoredCode, readDirectives } from "./directives.ts";

/**
 * It serves one run. Caches hold findings as they were before silencing, so a changed comment or config takes effect
 * at once. A file is read only when it has a finding.
 */
export class Silencer {
  /** What the config of each game ignores, by game folder. The site's main game comes first. */
  readonly #games = new Map<string, IgnoredCode[]>();
  readonly #directives = new Map<string, Directive[]>();
  readonly #scripts: TextFile[] = [];
  readonly #judged = new Set<Diagnostic>();

  constructor(readonly report: Report) {}

  addGame({ root, ignoredCodes, scripts }: GameSource): void {
    this.#games.set(root, ignoredCodes);
    for (const script of scripts) this.#scripts.push(script);
  }

  /** Drops the silenced findings among those that have come since the last call. */
  apply(): void {
    const silenced = new Set<Diagnostic>();
    for (const found of this.report.diagnostics) {
      if (this.#judged.has(found)) continue;
      this.#judged.add(found);
      if (!this.#directives.has(found.file)) this.#directives.set(found.file, readDirectives(reread(found.file)));
      if (!isRealError(found) && this.#requestFor(found)) silenced.add(found);
    }
    this.report.remove(silenced);
  }

  /** The same, and then points out the codes that do not exist. It comes last, since plugins have codes of their own. */
  finish(mayBePluginCode = false): void {
    this.apply();
    // This waits for the end, because a later stage may find that no player can reach an error.
    for (const found of this.report.errorsSince(0)) {
      const request = this.#requestFor(found);
      const message = `"${found.code}" is an error here, and only warnings and hints can be silenced.`;
      if (request) this.report.hint(request.at, "cannot-silence", message);
    }
    // The scripts are in memory already, so their comments are checked even if they have no findings.
    for (const script of this.#scripts.splice(0)) {
      if (!this.#directives.has(script.file)) this.#directives.set(script.file, readDirectives(script));
    }
    const directives = [...this.#directives.values()].flat();
    for (const { at } of directives.filter(({ codes }) => codes.length === 0)) {
      this.report.hint(at, "unknown-code", `Name the code to silence, as in "${DIRECTIVE} unreachable-label".`);
    }
    const reported = new Set([...this.#judged].map(({ code }) => code));
    for (const { code, at, mayBeReason } of [...this.#games.values(), ...directives.map(({ codes }) => codes)].flat()) {
      if (CODES.has(code) || reported.has(code)) continue;
      const suggestion = didYouMean(code, [...reported, ...CODES]);
      if (!suggestion && (mayBePluginCode || mayBeReason)) continue;
      const advice = suggestion || " A finding ends with its code, in square brackets.";
      this.report.hint(at, "unknown-code", `No finding has the code "${code}".${advice}`);
    }
    this.apply();
  }

  #requestFor({ file, line, code }: Diagnostic): IgnoredCode | undefined {
    const covering = this.#directives.get(file)!.filter(({ at, lastLine }) => at.line <= line && line <= lastLine);
    return [...covering.flatMap(({ codes }) => codes), ...this.#ignoredIn(file)].find((asked) => asked.code === code);
  }

  /** A file belongs to the nearest game around it, and else to the main one. */
  #ignoredIn(file: string): IgnoredCode[] {
    const roots = [...this.#games.keys()];
    const [nearest = roots[0]] = roots.filter((root) => isWithin(file, root)).sort((a, b) => b.length - a.length);
    return this.#games.get(nearest) ?? [];
  }
}
