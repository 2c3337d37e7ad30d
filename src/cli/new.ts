import { lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { folderAt, isGameFolder, statOf } from "../build/source/layout/files.ts";
import { displayPath } from "../build/source/print_diagnostics.ts";
import { didYouMean } from "../build/source/suggest.ts";
import { counted } from "../build/source/wording.ts";
import { gameFiles, projectFiles, type StarterFiles, TEMPLATES } from "./starter/files.ts";
import { type Origin, originOf } from "./starter/origin.ts";
import { UsageError } from "./support/usage.ts";

export default function newGame(dir: string, { template = "story" }: { template?: string }): number {
  if (dir === "") throw new UsageError("Give the folder for the new game.");
  if (!TEMPLATES.includes(template)) {
    const hint = didYouMean(template, TEMPLATES);
    throw new UsageError(`There is no template "${template}".${hint} The templates are ${TEMPLATES.join(", ")}.`);
  }
  const root = resolve(dir);
  const origin = originOf(fileURLToPath(new URL("../../", import.meta.url)));
  // A second `main` label would spoil a game that is already there.
  const hasGame = isGameFolder(root) || isGameFolder(folderAt(root, "content"));
  const hasManifest = isTaken(join(root, "package.json"));
  const files = new Map([
    ...hasGame ? [] : gameFiles(template, basename(root)),
    ...projectFiles(basename(root), origin),
  ]);
  if (origin?.packed && !hasManifest) files.set(origin.packed.path, readFileSync(origin.packed.file));

  const kept = writeMissing(root, files);
  const count = files.size - kept.length;
  if (hasGame) console.error(`"${dir}" already holds a game, so it gets no other.`);
  if (kept.length > 0) console.error(`Kept as they were: ${kept.join(", ")}.`);
  console.error(`Wrote ${counted(count, "file")} to "${dir}".`);
  if (count > 0) console.error(nextSteps(origin, hasManifest));
  return 0;
}

/** A link that leads nowhere also takes its name. */
function isTaken(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

/** Gives the paths that were already there. */
function writeMissing(root: string, files: StarterFiles): string[] {
  for (const path of files.keys()) {
    let folder = dirname(join(root, path));
    while (!isTaken(folder) && folder !== dirname(folder)) folder = dirname(folder);
    if (!statOf(folder)?.isDirectory()) {
      throw new UsageError(`"${displayPath(folder)}" is in the way of a folder. Nothing was written.`);
    }
  }
  const kept = [...files.keys()].filter((path) => isTaken(join(root, path)));
  for (const [path, content] of files) {
    if (kept.includes(path)) continue;
    const file = join(root, path);
    try {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content, { flag: "wx" });
    } catch (error) {
      throw new UsageError(`Cannot write "${displayPath(file)}": ${(error as Error).message}.`);
    }
  }
  return kept;
}

function nextSteps(origin: Origin | undefined, hasManifest: boolean): string {
  const add = "npm install --save-dev SOURCE";
  const source = "SOURCE is Storykiln's git URL, or its packed file inside the game's folder.";
  const steps = (first: string): string => `\nNext, in that folder:\n\n  ${first}\n  npx storykiln serve\n`;
  if (hasManifest) return `${steps(`${add}   # unless your package.json has Storykiln`)}\n${source}`;
  if (!origin) return `${steps(add)}\n${source}`;
  if (!origin.isLocal) return steps("npm install");
  const warning = `package.json takes Storykiln from this machine. Before GitHub can build the game, run "${add}".`;
  return `${steps("npm install")}\n${warning}\n${source}`;
}
