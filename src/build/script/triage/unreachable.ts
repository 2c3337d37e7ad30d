/** Makes a warning of each error that no player can get to. */
import { valuesAt } from "../../source/data/walk.ts";
import type { Diagnostic, Position, Report } from "../../source/diagnostics.ts";
import type { Statement } from "../syntax/tree.ts";
import { isAt } from "./consequences.ts";
import { type Kind, Reach, type WholeGame } from "./reach.ts";

const SECTION_KINDS = new Map<unknown, Kind>([["screens", "screen"], ["buttons", "button"], ["items", "item"]]);
const LABELS_IN_CONFIG = ["buttons.buttons.*.action", "items.items.*.onUse.label"];
const NAMED_ON_MAPS = ["unknown-label", "unknown-map", "unknown-entry"];

export function softenUnreachable(game: WholeGame, report: Report): void {
  const errors = report.errorsSince(0);
  // Without a start, or with a section that could not be read, it is not known where the story leads.
  if (errors.length === 0 || !game.labels.has("main")) return;
  if (game.source.refused.some(({ path, at }) => path.length < 3 && errors.some((found) => isAt(found, at)))) return;
  const reach = new Reach(game);
  const tests = [inScripts(game, reach), inConfig(game, reach), onMaps(game, reach)];
  const unreachable = errors.filter((found) => tests.some((test) => test(found)));
  report.remove(new Set(unreachable));
  for (const found of unreachable) report.warn(found, found.code, `${found.message} No player can get here.`);
}

type Test = (found: Diagnostic) => boolean;

function inScripts({ written, labels }: WholeGame, reach: Reach): Test {
  /** By line, whether its whole label is out of reach. */
  const dead = new Map<string, boolean>();
  const note = (block: Statement[], isWhole: boolean): void => {
    for (const statement of block) {
      const { file, line, continuations = [] } = statement.source;
      const lines = reach.statements.has(statement) ? [] : [line, ...continuations.map(({ line }) => line)];
      for (const number of lines) dead.set(`${file}:${number}`, isWhole);
      note(statement.block, isWhole);
    }
  };
  for (const label of written) {
    const isWhole = labels.get(label.name) !== label || !reach.has("label", label.name);
    if (isWhole && label.block.length === 0) dead.set(`${label.at.file}:${label.at.line}`, true);
    note(label.block, isWhole);
  }
  // A line with the wrong indentation may be meant for a block that does run.
  return ({ file, line, code }) => {
    const isWhole = dead.get(`${file}:${line}`);
    return code === "indentation" ? isWhole === true : isWhole !== undefined;
  };
}

function inConfig({ source }: WholeGame, reach: Reach): Test {
  const references = LABELS_IN_CONFIG.flatMap((pattern) => [...valuesAt(source.config, pattern.split("."))])
    .map(([path]) => ({ path, at: source.locate(path) }));
  const places: { path: readonly unknown[]; at: Position }[] = [...source.refused, ...references];
  return (found) => {
    // Through an alias, several entries can share one place.
    const owners = places.filter(({ at }) => isAt(at, found));
    return owners.length > 0 && owners.every(({ path: [section, table, id] }) => {
      const kind = section === table && id !== undefined && SECTION_KINDS.get(section);
      return kind && !reach.has(kind, String(id));
    });
  };
}

function onMaps({ maps }: WholeGame, reach: Reach): Test {
  const files = [...maps.places ?? []].flatMap(([name, { at }]) => reach.has("map", name) ? [] : at.file);
  return ({ file, code }) => NAMED_ON_MAPS.includes(code) && files.includes(file);
}
