/** Files that an author has put, or named, so that nothing reads them. */
import { basename } from "node:path";
import { startOf } from "../diagnostics.ts";
import { SECTIONS } from "../schema/mod.ts";
import { filesDirectlyIn, filesIn, findPath, folderAt, listFiles } from "./files.ts";
import type { Loading } from "../data/loading.ts";

/** Paths into these are built from their names. Another spelling works on Windows and macOS, and then fails in CI. */
const EXACT_FOLDERS = ["maps", "objects", "text_modes", "walkthroughs"];

/** Without one of these, a folder of such a name may as well hold pages. */
const SOURCE_FILE = /\.(tm[xj]|json|ya?ml|[cm]?[jt]sx?|wren)$/i;

const MAP_FILE = /\.(tmx|tmj|map\.\w+)$/i;

export function reportMisplaced({ root, report, configFiles }: Loading): void {
  for (const name of EXACT_FOLDERS) {
    const folder = findPath(root, name);
    const [first] = folder && basename(folder) !== name ? filesIn(folder, SOURCE_FILE) : [];
    if (!folder || !first) continue;
    report.warn(startOf(first), "file-case", `Rename the folder "${basename(folder)}" to "${name}".`);
  }
  for (const file of filesDirectlyIn(root, /\.ya?ml$/i)) {
    const name = basename(file);
    const isSection = SECTIONS.some((section) => section.toLowerCase() === name.toLowerCase().replace(/\.ya?ml$/, ""));
    if (!isSection || configFiles.has(file)) continue;
    report.warn(startOf(file), "unknown-config-file", `"${name}" is not read here. Move it into config/.`);
  }
  for (const file of filesIn(folderAt(root, "scripts"), /\.(narrat|nar)\.(txt|rtf)$/i)) {
    const name = basename(file);
    const message = `"${name}" is not read as a script. Save it as plain text, named "${name.slice(0, -4)}".`;
    report.warn(startOf(file), "misnamed-script", message);
  }
}

/** Advice for a file that is not where it belongs. Each piece has a space in front, and is empty if there is none. */
export class Strays {
  #byName?: Map<string, string[]>;

  constructor(readonly root: string) {}

  /** `path` is from `public/`. */
  publicFile(path: string): string {
    return this.#advice(path, "public");
  }

  map(name: string): string {
    return this.#advice(`${name}.map`, "maps");
  }

  #advice(path: string, folder: string): string {
    const keyOf = (path: string): string => basename(path).normalize().toLowerCase().replace(MAP_FILE, ".map");
    this.#byName ??= Map.groupBy(listFiles(this.root).filter((path) => !path.startsWith("_")), keyOf);
    const stray = this.#byName.get(keyOf(path))?.find((found) => !found.toLowerCase().startsWith(`${folder}/`));
    return stray ? ` Move "${stray}" into ${folder}/.` : "";
  }
}
