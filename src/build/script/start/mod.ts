/** Finds the starting values of a game's variables: its `default` lines, and the constants that `main` sets. */
import { pack } from "../../../engine/save/encoding/pack.ts";
import type { Label } from "../../../format/program.ts";
import type { FullPath, StartingValues } from "../../../format/starting_values.ts";
import type { LabelContext } from "../compile/context.ts";
import { hashText } from "../compile/hash.ts";
import type { Statement } from "../syntax/tree.ts";
import { Constants } from "./constants.ts";
import { compileDefaults } from "./defaults.ts";
import { Opening } from "./opening.ts";

export function startingValuesOf(
  statements: Statement[],
  labels: Map<string, Label>,
  context: LabelContext,
): StartingValues | undefined {
  const known = new Constants(context);
  const defaults = compileDefaults(statements, context).filter(({ path, value, name, at }) => {
    try {
      const constant = known.valueOf(value);
      const holder = closedHolder(path, known);
      if (holder) throw new Error(`"${holder}" is a list or a plain value, and only an object can be given a key.`);
      if (path[0] === "data" && known.at(path) === undefined) known.store(path, constant);
      return true;
    } catch (error) {
      context.report.error(at, "bad-default", `The default of "${name}" fails: ${(error as Error).message}`);
      return false;
    }
  }).map(({ path, value, file, line }) => ({ path, value, file, line }));

  const opening = new Opening(labels, known);
  opening.follow("main");
  known.locals = {};
  for (const { path } of defaults) opening.written.delete(JSON.stringify(path));
  const constantPaths = [...opening.written.values()]
    .filter((path) =>
      path[0] === "data" && path.length > 1 && known.at(path) !== undefined && !closedHolder(path, known)
    )
    .sort((a, b) => a.length - b.length);
  if (defaults.length + constantPaths.length === 0) return undefined;
  const constants = pack(constantPaths.map((path) => known.at(path)));
  const content = JSON.stringify([defaults.map(({ path, value }) => [path, value]), constantPaths, constants]);
  return { digest: hashText(content, 6), defaults, constantPaths, constants };
}

/** The name of a variable on the way to this one that is not an object. A load puts nothing into such a variable. */
function closedHolder(path: FullPath, known: Constants): string | undefined {
  for (let length = 2; length < path.length; length++) {
    const holder = known.at(path.slice(0, length));
    if (Array.isArray(holder) || (holder !== undefined && typeof holder !== "object")) {
      return path.slice(1, length).join(".");
    }
  }
}
