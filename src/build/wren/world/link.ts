/** Compiles a game's Wren, checks it against the engine and the maps, and joins it to the world. */
import { join } from "node:path";
import { slashPath } from "../../source/layout/paths.ts";
import { Call, GameModule, Import, loadPlan } from "../../source/code/plan.ts";
import { Report } from "../../source/diagnostics.ts";
import { reread } from "../../source/places.ts";
import type { WrenData, WrenPart } from "../../../engine/world/wren/part.ts";
import { readWren } from "../code_facts.ts";
import { findModuleFile } from "../find_module.ts";
import { bodiesOf, compileWren } from "../mod.ts";
import type { LinkedWren, Linking } from "../../maps/objects/linking.ts";
import { checkCalls } from "./check_calls.ts";
import { checkProgram } from "./check_program.ts";
import { findWrenModules, WREN_FOLDERS } from "../../source/layout/find_wren.ts";
import { HOST_CLASSES, MISSING_CLASSES } from "./host_table.ts";

const HOSTS = Object.fromEntries(
  Object.entries(HOST_CLASSES).map(([name, { file, exported = name, statics, methods }]) => {
    return [name, [new Import(`engine/world/${file}`, exported), statics, methods]];
  }),
);

export async function linkWren(linking: Linking, entries: string[]): Promise<LinkedWren> {
  const { root, report } = linking;
  const available = findWrenModules(root);
  const findings = new Report(report.strictness);
  const modules = compileWren(entries.map((name) => join(root, available.get(name)!)), {
    report: findings,
    root,
    implicit: Object.keys({ ...HOST_CLASSES, ...MISSING_CLASSES }),
    resolve: (name, from) =>
      available.has(name) ? join(root, available.get(name)!) : findModuleFile(name, from, join(root, WREN_FOLDERS[0])),
  });
  const texts = new Map(modules.map((module) => [module, reread(module.file).text]));
  checkCalls({ ...linking, report: findings }, texts);
  report.adopt(findings.diagnostics);

  const nameOfFile = new Map([...available].map(([name, file]) => [file, name]));
  const data: WrenData = { modules: {}, levelsWithoutPlayer: [] };
  for (const module of modules) {
    const file = slashPath(root, module.file);
    data.modules[nameOfFile.get(file) ?? file] = [file, [...module.classes.keys()]];
  }
  // Code with faults may not even be JavaScript.
  const bodies = new GameModule(`export default ${findings.isBroken ? "{}" : bodiesOf(modules)};`);
  const plan = new Call(new Import("engine/world/wren/part.ts"), data, bodies, HOSTS);
  checkProgram(linking, data, modules, findings.isBroken ? undefined : await loadPlan<WrenPart>(plan));
  return {
    names: new Set(available.keys()),
    files: Object.fromEntries(Object.entries(data.modules).map(([name, [file]]) => [name, file])),
    code: [...texts.values()].map(readWren),
    plan,
  };
}
