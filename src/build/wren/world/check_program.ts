/** Runs the modules once, and holds what they define against what the maps name. */
import { join } from "node:path";
import { type Position, startOf } from "../../source/diagnostics.ts";
import { didYouMean } from "../../source/suggest.ts";
import { activate } from "../../../engine/world/classes/active.ts";
import { Level } from "../../../engine/world/classes/level.ts";
import { Entity } from "../../../engine/world/entities/entity.ts";
import { ENTITY_CALLS, LEVEL_CALLS } from "../../../engine/world/wren/bridge.ts";
import type { WrenData, WrenPart } from "../../../engine/world/wren/part.ts";
import { isClass, WrenError } from "../../../engine/wren/mod.ts";
import type { WrenModule } from "../mod.ts";
import type { Linking } from "../../maps/objects/linking.ts";
import { classUses } from "../../maps/objects/placed_objects.ts";
import { INIT } from "../../source/layout/find_wren.ts";
import { addEmptyMap, giveLoadedMaps } from "./level_maps.ts";

/** `part` is absent if the code has faults. */
export function checkProgram(linking: Linking, data: WrenData, modules: WrenModule[], part?: WrenPart): void {
  const { root, maps } = linking;
  const byFile = new Map(modules.map((module) => [module.file, module]));
  const byName = new Map(Object.entries(data.modules).map(([name, [file]]) => [name, byFile.get(join(root, file))!]));
  const started = part && start(linking, part, modules[0].file) ? part : undefined;
  const loaded = started ? giveLoadedMaps(linking, started, byName) : new Map<string, unknown>();
  data.levelsWithoutPlayer.push(...loaded.keys());
  const init = byName.get(INIT);
  const startClass = init && started?.variables(INIT).start_level?.constructor;
  const wantsMap = init && (init.variables.has("start_level") || !init.whole);
  if (wantsMap && !maps.names.includes(INIT) && ![...loaded.values()].includes(startClass)) {
    maps.names.push(INIT);
    data.levelsWithoutPlayer.push(INIT);
    if (started && init.variables.has("start_level")) addEmptyMap(linking, started, init);
  }
  if (!started) return;
  checkUses(linking, started, byName);
  for (const [name, module] of byName) checkMethods(linking, started.variables(name), module);
}

function start({ root, report }: Linking, part: WrenPart, firstFile: string): boolean {
  activate(undefined);
  try {
    part.start(() => {});
    return true;
  } catch (error) {
    if (!(error instanceof WrenError)) throw error;
    const [frame] = error.trace;
    const at = frame ? { file: join(root, frame.file), line: frame.line, column: 1 } : startOf(firstFile);
    report.error(at, "bad-module", `The module fails as it loads: ${error.reason}`);
    return false;
  }
}

function checkUses(linking: Linking, part: WrenPart, modules: Map<string, WrenModule>): void {
  for (const { module: moduleName, className: wanted, claim, at, isLevel } of classUses(linking)) {
    const module = modules.get(moduleName);
    if (!module) continue;
    const complain = (at: Position, problem: string): void =>
      linking.report.error(at, "unknown-class", `${claim}, but ${problem}`);
    const [outline, type] = [module.classes.get(wanted), part.variables(moduleName)[wanted]];
    if (!outline || !isClass(type)) {
      complain(at, `${module.name}.wren defines no class "${wanted}".${didYouMean(wanted, module.classes.keys())}`);
    } else if (!(type.prototype instanceof Entity) || type.prototype instanceof Level !== isLevel) {
      complain(outline.at, `that must be declared with "is ${isLevel ? "Level" : "Entity"}".`);
    } else if (!outline.signatures.has("init new()") && [...outline.signatures].some((key) => /^init /.test(key))) {
      const first = modules.has(INIT) && part.variables(INIT).start_level;
      if (!(first instanceof type)) complain(outline.at, 'that has no "construct new()".');
    }
  }
}

/** Wren tells methods apart by their number of parameters, so the engine would pass over `update()` of an entity. */
function checkMethods({ report }: Linking, variables: Record<string, unknown>, { classes }: WrenModule): void {
  for (const [name, { at, signatures }] of classes) {
    const type = variables[name];
    if (!isClass(type) || !(type.prototype instanceof Entity)) continue;
    for (const wanted of type.prototype instanceof Level ? LEVEL_CALLS : ENTITY_CALLS) {
      const found = [...signatures].find((signature) => signature.split("(")[0] === wanted.split("(")[0]);
      if (!found || signatures.has(wanted)) continue;
      report.warn(at, "unknown-method", `${name} has "${found}", but the engine calls "${wanted}".`);
    }
  }
}
