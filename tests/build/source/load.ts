import { relative } from "node:path";
import { type Position, Report } from "../../../src/build/source/diagnostics.ts";
import { loadGame } from "../../../src/build/source/mod.ts";
import { type Files, tempFolder } from "../../support/files.ts";

export const SCRIPT = 'main:\n  "Hello."\n';

/** Loads a game from the given files. Paths and findings come back relative to its folder. */
export function load(files: Files, subFolder = "") {
  using folder = tempFolder(files);
  const report = new Report();
  const game = loadGame(`${folder.path}/${subFolder}`, report);
  const short = (file: string): string => relative(game.root, file).replaceAll("\\", "/");
  const place = ({ file, line, column }: Position): string => `${short(file)}:${line}:${column}`;
  const findings = report.diagnostics.map((found) => `${place(found)} ${found.severity}: ${found.message}`);
  return { ...game, short, place, findings, scriptPaths: game.scripts.map(({ file }) => short(file)) };
}

/** Loads a one-script game with the given sections as YAML. */
export function loadSections(sections: Record<string, string>) {
  const files = Object.entries(sections).map(([name, text]) => [`config/${name}.yaml`, text]);
  return load({ "scripts/main.narrat": SCRIPT, ...Object.fromEntries(files) });
}
