import { join, parse } from "node:path";
import { filesDirectlyIn } from "./files.ts";

/** The files of a folder such as `text_modes/`, in which each module is a Preact component, by name. */
export function findComponents(root: string, folder: string): Map<string, string> {
  return new Map(filesDirectlyIn(join(root, folder), /^[\w-]+\.[jt]sx?$/).map((file) => [parse(file).name, file]));
}
