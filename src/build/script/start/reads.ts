import { parsePath, type Path, PLACEHOLDER } from "../../../engine/interpreter/path.ts";
import { type Expression, TEMPLATE, VARIABLE } from "../../../format/program.ts";
import { fixedSteps } from "../check/variables.ts";

/** The paths that an expression reads, with those that are an index in another. */
export function pathsIn(expression: Expression): Path[] {
  if (!Array.isArray(expression)) return [];
  const [keyword, ...args] = expression;
  if (keyword !== VARIABLE && keyword !== TEMPLATE) return args.flatMap(pathsIn);
  const text = String(args[0]);
  const names = keyword === VARIABLE ? [text] : [...text.matchAll(PLACEHOLDER)].map(([, , name]) => name);
  return names.flatMap((name) => withIndices(parsePath(name)));
}

/** The same, each up to its first computed step. */
export function variablesIn(expression: Expression): string[][] {
  return pathsIn(expression).map(fixedSteps);
}

export function withIndices(path: Path | string | undefined): Path[] {
  return Array.isArray(path) ? [path, ...path.flatMap(withIndices)] : [];
}
