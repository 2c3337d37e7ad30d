/** Joins a game's code to its baked maps: as a module's text for the player, and as a `System` for the build. */
import { ownSource } from "../../source/own_source.ts";
import type { BakedMaps } from "../mod.ts";
import { moduleUrl } from "../../source/code/bundle.ts";
import type { Report } from "../../source/diagnostics.ts";
import type { System } from "../../../engine/host.ts";
import type { LoadModule, WorldPart } from "../../../engine/world/part.ts";
import { createWorld } from "../../../engine/world/system.ts";
import { checkObjects } from "./check/objects.ts";
import { linkMaps } from "./link_maps.ts";
import { linkClasses, neededWrenModules } from "./link_classes.ts";
import { linkObjects } from "./link_objects.ts";
import type { Linker, Linking } from "./linking.ts";
import { bundleModules, type Modules } from "../../source/code/world_modules.ts";
import { linkWorldFunctions } from "./used_api.ts";
import { type WorldNames, worldNames } from "./world_names.ts";

export interface LinkedWorld {
  /** JavaScript statements that define `const world` for the player. */
  source: string;
  /** The game's own code: its JavaScript bundled, and its Wren as it is written. */
  code: string;
  names: WorldNames;
  toSystem(): Promise<System>;
}

/** The parts run in the order in which these name them. */
const LINKERS: Linker[] = [linkMaps, linkObjects, linkClasses];

const NO_MODULES: LoadModule = (file) => {
  throw new Error(`"${file}" could not be built.`);
};

export async function linkWorld(root: string, maps: BakedMaps, report: Report): Promise<LinkedWorld> {
  const linking: Linking = { root, maps, report, parts: new Map(), modules: new Set() };
  const wrenFiles = neededWrenModules(linking);
  if (wrenFiles.length > 0) {
    linking.wren = await (await import("../../wren/world/link.ts")).linkWren(linking, wrenFiles);
  }
  const { wren } = linking;
  const checks = LINKERS.map((link) => link(linking));
  const files = [...linking.modules].sort();
  const modules = files.length > 0 ? await bundleModules(root, files, report) : undefined;
  if (modules) linkWorldFunctions(linking, modules.code);
  const load = await modules?.start() ?? NO_MODULES;
  if (modules || files.length === 0) { for (const check of checks) await check?.(load); }
  const text = (modules?.code ?? "") + (wren?.text ?? "");
  checkObjects(linking, text);
  return {
    source: sourceOf(linking, modules),
    code: text,
    names: worldNames(linking, text),
    async toSystem(): Promise<System> {
      const loadScript = await modules?.start() ?? NO_MODULES;
      const wrenPart = wren?.makePart();
      const load = wrenPart?.before(loadScript) ?? loadScript;
      const parts: WorldPart[] = [];
      for (const [path, data] of linking.parts) {
        parts.push((await import(`../../../engine/world/${path}`)).default(data, load));
      }
      return createWorld(wrenPart ? [...parts, wrenPart] : parts, load);
    },
  };
}

function sourceOf({ parts, wren }: Linking, modules: Modules | undefined): string {
  const engine = (path: string): string => JSON.stringify(ownSource(`engine/world/${path}`));
  const { code, used } = modules ?? {};
  const made = [...parts.values()].map((data, index) => `part${index}(${JSON.stringify(data)}, loadModule)`);
  const loadScript = code ? `modules({ ${used} })` : "() => ({})";
  return [
    `import { createWorld } from ${engine("system.ts")};`,
    ...[...parts.keys()].map((path, index) => `import part${index} from ${engine(path)};`),
    code ? `import modules from ${JSON.stringify(moduleUrl(code))};\nimport { ${used} } from ${engine("api.ts")};` : "",
    ...wren ? [wren.source] : [],
    `const loadModule = ${wren ? `wren.before(${loadScript})` : loadScript};`,
    `const world = createWorld([${wren ? [...made, "wren"] : made}], loadModule);`,
  ].join("\n");
}
