/** A game's own text modes: one Preact component for each module in `text_modes/`. */
import { join, parse } from "node:path";
import { filesDirectlyIn } from "./files.ts";

/** The files by mode. */
export function ownTextModes(root: string): Map<string, string> {
  return new Map(
    filesDirectlyIn(join(root, "text_modes"), /^[\w-]+\.[jt]sx?$/).map((file) => [parse(file).name, file]),
  );
}
