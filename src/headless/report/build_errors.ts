/** Joins the errors of a build to the faults that a playtest met. */
import type { GameBuild } from "../../build/pages/game_build.ts";
import { type Diagnostic, isRealError } from "../../build/source/diagnostics.ts";
import { SCRIPT_FILE } from "../../build/source/layout/files.ts";
import { slashPath } from "../../build/source/layout/paths.ts";
import type { Finding } from "./playtest.ts";

/**
 * A fault that is an error of the build is given as that error, with the answers that lead to it. The errors that were
 * not met come last. A lenient build has made warnings of them, so there they are left out.
 */
export function withBuildErrors(faults: Finding[], { root, report, compiled }: GameBuild): Finding[] {
  const errors = report.diagnostics.filter(isRealError);
  const causes = [...errors.map((found) => [found, found]), ...compiled?.consequences ?? []];
  const met = new Map<Diagnostic, Finding>();
  const findingOf = ({ code, file, line, message }: Diagnostic, route?: Finding): Finding => (
    { code, file: slashPath(root, file), line, message, answers: route?.answers ?? [], met: Boolean(route) }
  );
  const others = faults.filter((fault) => {
    if (fault.code !== "run-time") return true;
    const onLine = causes.filter(([{ file, line }]) => line === fault.line && slashPath(root, file) === fault.file);
    // A button, an item or a door fails outside any line, and is known by what it names.
    const [named] = fault.message.match(/^Unknown \w[\w ]* "[^"]*"/) ?? [];
    const outside = causes.filter(([{ file, message }]) =>
      named && message.startsWith(named) && !SCRIPT_FILE.test(file)
    );
    const explained = onLine.length > 0 ? onLine : outside;
    for (const cause of explained.flatMap(([, cause]) => withOtherSlips(cause, errors))) {
      if (fault.answers.length < (met.get(cause)?.answers.length ?? Infinity)) met.set(cause, findingOf(cause, fault));
    }
    return explained.length === 0;
  });
  const unmet = errors.filter((found) => found.severity === "error" && !met.has(found));
  return [...met.values(), ...others, ...unmet.map((found) => findingOf(found))];
}

/** A config file or a module is lost as a whole, so a player who meets one of its slips meets them all. */
function withOtherSlips(cause: Diagnostic, errors: Diagnostic[]): Diagnostic[] {
  if (cause.code !== "syntax" || SCRIPT_FILE.test(cause.file)) return [cause];
  return errors.filter(({ code, file }) => code === "syntax" && file === cause.file).sort((a, b) => a.line - b.line);
}
