/** Joins a game's code to its baked maps, and plans its world. */
import type { LoadModule } from "../../../engine/world/part.ts";
import { type CodeFacts, joinFacts, readCode } from "../../source/code/code_facts.ts";
import { Call, codeIn, GameModule, Import, loadPlan, type Plan } from "../../source/code/plan.ts";
import { bundleModules } from "../../source/code/world_modules.ts";
import type { Report } from "../../source/diagnostics.ts";
import type { BakedMaps } from "../mod.ts";
import { checkObjects } from "./check/objects.ts";
import { linkClasses, neededWrenModules } from "./link_classes.ts";
import { linkMaps } from "./link_maps.ts";
import { linkObjects } from "./link_objects.ts";
import type { LinkedWren, Linker, Linking } from "./linking.ts";
import { type WorldNames, worldNames } from "./world_names.ts";

export interface LinkedWorld {
  /** The plan of the engine's `WorldSystem`. */
  plan: Plan;
  /** What the game's own JavaScript and Wren hold. */
  code: CodeFacts;
  names: WorldNames;
}

/** Compiles the game's Wren, starting from some modules. Wren is a later stage, so the caller brings it. */
export type WrenLinker = (linking: Linking, entries: string[]) => Promise<LinkedWren>;

/** The parts run in the order in which these name them. */
const LINKERS: Linker[] = [linkMaps, linkObjects, linkClasses];

/** Code can compute any name, so a game with code of its own gets all that code can call or set. */
const PARTS_FOR_CODE = [
  "engine/world/classes/api_part.ts",
  "engine/world/objects/uses.ts",
  "engine/adapters/twilioquest.ts",
  "engine/world/ascii/game_api.ts",
];

const NO_MODULES: LoadModule = (file) => {
  throw new Error(`"${file}" could not be built.`);
};

export async function linkWorld(
  root: string,
  maps: BakedMaps,
  report: Report,
  linkWren: WrenLinker,
): Promise<LinkedWorld> {
  const linking: Linking = { root, maps, report, parts: new Map(), modules: new Set() };
  const wrenFiles = neededWrenModules(linking);
  const wren = linking.wren = wrenFiles.length > 0 ? await linkWren(linking, wrenFiles) : undefined;
  const checks = LINKERS.map((link) => link(linking));
  const files = [...linking.modules].sort();
  const modules = files.length > 0 ? await bundleModules(root, files, report) : undefined;
  const load = modules ? await loadPlan<LoadModule>(modules) : NO_MODULES;
  if (modules || files.length === 0) { for (const check of checks) await check?.(load); }
  if (modules || wren) { for (const part of PARTS_FOR_CODE) linking.parts.set(part, null); }
  const scripts = [...codeIn(modules)].flatMap((part) => part instanceof GameModule ? part.code : []);
  const code = joinFacts(...scripts.map(readCode), ...wren?.code ?? []);
  checkObjects(linking, code);
  const parts = [...linking.parts].map(([file, data]) => [new Import(file), data]);
  return {
    plan: new Call(new Import("engine/world/system.ts", "createWorld"), parts, modules, wren?.plan),
    code,
    names: worldNames(linking, code),
  };
}
