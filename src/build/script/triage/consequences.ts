/** Withholds the findings that only follow from a broken file, so that one slip gives one error. */
import { join } from "node:path";
import { type Diagnostic, isRealError, type Position, Report } from "../../source/diagnostics.ts";
import type { GameSource } from "../../source/game_source.ts";
import { SCRIPT_FILE } from "../../source/layout/files.ts";
import { isWithin } from "../../source/layout/paths.ts";
import { reread } from "../../source/places.ts";
import { parseScript } from "../syntax/parse.ts";
import type { MapFacts } from "../mod.ts";

interface Cause {
  fault: Diagnostic;
  codes: string[];
  /** Set if only the findings about these names follow from it. */
  names?: string[];
}

const DEAD_END = "unreachable-label";
const FILES = ["missing-image", "missing-sound", "missing-file", "missing-font", "missing-mask", "missing-shader"];
const ON_MAPS = ["unknown-entity", "unknown-place", "unknown-anchor", "unknown-sprite-animation", "unset-variable"];

/** What the loss of each table of the config leads to. */
const TABLES: Record<string, string[]> = {
  "achievements.achievements": ["unknown-achievement"],
  "animations.animations": ["unknown-animation"],
  "animations.keyframes": ["unknown-animation"],
  "audio.files": ["unknown-sound"],
  "buttons.buttons": ["unknown-button", DEAD_END],
  "characters.characters": ["unknown-character", "unknown-pose", "unknown-anchor", "missing-image"],
  "common.baseAssetsPath": FILES,
  "common.dialogPanel": ["unknown-text-mode"],
  "common.gameFlow": [DEAD_END],
  "common.hudStats": ["unknown-stat"],
  "common.images": ["missing-image", "unknown-pose"],
  "common.saves": [DEAD_END],
  "common.settings": ["unknown-setting"],
  "common.textTags": ["unknown-tag"],
  "common.transitions": ["unknown-transition"],
  "items.items": ["unknown-item", DEAD_END],
  "macros.macros": ["unknown-command", DEAD_END],
  "preload.audio": ["unknown-sound"],
  "preload.images": ["missing-image"],
  "quests.quests": ["unknown-quest", "unknown-objective", "unknown-ending"],
  "screens.screens": ["unknown-screen", "unknown-button", DEAD_END],
  "skillChecks.skillChecks": ["unknown-skill-check"],
  "skills.skills": ["unknown-skill"],
  "stage.distortions": ["unknown-distortion"],
  "stage.overlays": ["unknown-overlay"],
  "stage.places": ["unknown-place"],
  "stage.transitions": ["unknown-transition"],
};

/** These hold their names one level further down, so a refused entry does not tell which names it has cost. */
const DEEP_TABLES = /^(preload\.|common\.settings|macros\.)/;

export function isAt(a: Position, b: Position): boolean {
  return a.file === b.file && a.line === b.line && a.column === b.column;
}

/** The findings of the scripts start at the index `since`. It gives each withheld finding with its cause. */
export function dropConsequences(
  source: GameSource,
  maps: MapFacts,
  report: Report,
  since: number,
): Map<Diagnostic, Diagnostic> {
  const dropped = new Map<Diagnostic, Diagnostic>();
  const inGame = report.diagnostics.filter(({ file }) => isWithin(file, source.root));
  const faults = inGame.filter((found) => isRealError(found) || found.code === "module-syntax");
  if (faults.length === 0) return dropped;
  const earlier = new Set(report.diagnostics.slice(0, since));
  const causes = [
    ...inConfig(source, faults),
    ...inScriptLists(source, faults.filter((fault) => earlier.has(fault)), inGame),
    ...inCommands(source, faults),
    ...inWorld(source, maps, faults.filter((fault) => earlier.has(fault))),
  ];
  for (const found of inGame) {
    // Of the earlier stages, only the maps name things of the config.
    if (earlier.has(found) && !/^unknown-(sound|sheet)$/.test(found.code)) continue;
    const cause = causes.find(({ codes, names }) =>
      codes.includes(found.code) && (names?.some((name) => isAbout(found, name)) ?? true)
    );
    if (cause) dropped.set(found, cause.fault);
  }
  report.remove(new Set(dropped.keys()));
  raiseModuleFaults(dropped, report);
  return dropped;
}

/** A suggestion at the end of a message quotes other names. */
function isAbout({ message }: Diagnostic, name: string): boolean {
  return message.split(" Did you mean")[0].includes(`"${name}"`);
}

function* inConfig({ refused }: GameSource, faults: Diagnostic[]): Generator<Cause> {
  for (const { path: [section, key, id], at } of refused) {
    const fault = faults.find((found) => isAt(found, at));
    for (const [table, codes] of fault ? Object.entries(TABLES) : []) {
      if (key === undefined ? !table.startsWith(`${section}.`) : table !== `${section}.${key}`) continue;
      yield { fault: fault!, codes, names: id === undefined || DEEP_TABLES.test(table) ? undefined : [String(id)] };
      if (codes.includes(DEAD_END)) yield { fault: fault!, codes: [DEAD_END] };
    }
  }
}

/** A script that is missing, unreadable or dropped from its list takes its labels and variables with it. */
function* inScriptLists({ root, scripts }: GameSource, faults: Diagnostic[], all: Diagnostic[]): Generator<Cause> {
  const unlisted = all.filter(({ code }) => code === "unlisted-script");
  for (const fault of faults) {
    const isUnread = SCRIPT_FILE.test(fault.file) && !scripts.some(({ file }) => file === fault.file);
    const isMissing = fault.code === "missing-file" && /\.(nar|narrat)"/i.test(fault.message);
    if (isUnread || isMissing) {
      yield { fault, codes: ["unknown-label", "unset-variable", DEAD_END] };
      // A game without a start must fail, also where leniency has made a warning of the cause.
      if (fault.severity === "error") yield { fault, codes: ["no-main"] };
    }
    if (fault.code !== "module-syntax" || unlisted.length === 0 || !isWithin(fault.file, root)) continue;
    const names = unlisted.flatMap(({ file }) => parseScript(reread(file), new Report())).map(({ name }) => name);
    yield { fault, codes: ["unknown-label", "no-main"], names };
    yield { fault, codes: ["unset-variable", DEAD_END] };
  }
}

function* inCommands({ commandModule }: GameSource, faults: Diagnostic[]): Generator<Cause> {
  const fault = faults.find(({ code }) => code === "own-command");
  if (!fault || !commandModule) return;
  const { text } = reread(commandModule);
  // A module that imports no other file of the game has the keyword of each command in its own text.
  const names = /["']\.\.?\//.test(text) ? undefined : text.split(/[\s"'`:,(){};]+/);
  yield { fault, codes: ["unknown-command"], names };
  yield { fault, codes: ["unset-variable"] };
}

/** A map that is not baked has no objects, and a broken config or module has no sheets and makes no entities. */
function* inWorld({ root }: GameSource, { places }: MapFacts, faults: Diagnostic[]): Generator<Cause> {
  const baked = new Set([...places?.values() ?? []].map(({ at }) => at.file));
  const fault = faults.find(({ file, code }) =>
    code === "bad-module" || (!baked.has(file) && ["maps", "objects"].some((name) => isWithin(file, join(root, name))))
  );
  if (fault) yield { fault, codes: [...ON_MAPS, "unknown-sheet", DEAD_END] };
}

/** A slip in a module that is only read is a hint, unless the story needs something that was lost with it. */
function raiseModuleFaults(dropped: Map<Diagnostic, Diagnostic>, report: Report): void {
  for (const [hint, effects] of Map.groupBy(dropped.keys(), (found) => dropped.get(found)!)) {
    if (hint.severity !== "hint") continue;
    const first = effects.find(isRealError);
    if (!first) {
      for (const found of effects) dropped.delete(found);
      report.diagnostics.push(...effects);
      continue;
    }
    report.remove(new Set([hint]));
    const message = `${hint.message} The story needs what they list: ${first.message.replace(/(?<=\.) .*/, "")}`;
    report[effects.some(({ code }) => code === "no-main") ? "fatal" : "error"](hint, hint.code, message);
    for (const found of effects) dropped.set(found, report.diagnostics.at(-1)!);
  }
}
