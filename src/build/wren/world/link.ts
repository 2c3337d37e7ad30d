/** Compiles a game's Wren, checks it against the engine and the maps, and joins it to the world. */
import { join } from "node:path";
import { slashPath } from "../../source/layout/paths.ts";
import { ownSource } from "../../source/own_source.ts";
import { moduleUrl } from "../../source/code/bundle.ts";
import { Report } from "../../source/diagnostics.ts";
import { reread } from "../../source/places.ts";
import { HANDLER } from "../../../engine/world/wren/bridge.ts";
import type { Hosts } from "../../../engine/world/wren/host_classes.ts";
import wrenPart, { type WrenData, type WrenPart } from "../../../engine/world/wren/part.ts";
import { findModuleFile } from "../find_module.ts";
import { bodiesOf, compileWren, type WrenModule } from "../mod.ts";
import type { Linking } from "../../maps/objects/linking.ts";
import { checkCalls } from "./check_calls.ts";
import { checkProgram } from "./check_program.ts";
import { findWrenModules, WREN_FOLDERS } from "../../source/layout/find_wren.ts";
import { HOST_CLASSES, MISSING_CLASSES } from "./host_table.ts";

export interface LinkedWren {
  /** The modules that exist, even if they have faults. */
  names: Set<string>;
  /** The file of each module that was compiled, by its name. */
  files: Record<string, string>;
  /** What the author wrote. */
  text: string;
  /** JavaScript statements that define `const wren` for the player. */
  source: string;
  /** With a fresh copy of the modules. */
  makePart(): WrenPart;
}

const enginePath = (file: string): string => ownSource(`engine/world/${file}`);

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
  const text = [...texts.values()].map((text) => `\n${text}`).join("");
  checkCalls({ ...linking, report: findings }, texts);
  report.adopt(findings.diagnostics);

  const nameOfFile = new Map([...available].map(([name, file]) => [file, name]));
  const data: WrenData = { modules: {}, levelsWithoutPlayer: [] };
  for (const module of modules) {
    const file = slashPath(root, module.file);
    data.modules[nameOfFile.get(file) ?? file] = [file, [...module.classes.keys()]];
  }
  const used = usedHosts(modules, text);
  if (used.some(({ name }) => name === "World")) linking.parts.set("../adapters/twilioquest.ts", null);
  const hosts: Hosts = {};
  for (const { name, file, exported, statics, methods } of used) {
    hosts[name] = [(await import(`../../../engine/world/${file}`))[exported], statics, methods];
  }
  // Code with faults may not even be JavaScript.
  const url = moduleUrl(`export default ${findings.isBroken ? "{}" : bodiesOf(modules)};`);
  const bodies = (await import(url)).default;
  const makePart = (): WrenPart => wrenPart(data, bodies, hosts);
  checkProgram(linking, data, modules, findings.isBroken ? undefined : makePart());
  const table = used.map(({ name, statics, methods }) =>
    `${name}: [wren${name}, ...${JSON.stringify(methods ? [statics, methods] : [statics])}]`
  );
  return {
    names: new Set(available.keys()),
    files: Object.fromEntries(Object.entries(data.modules).map(([name, [file]]) => [name, file])),
    text,
    source: [
      `import wrenPart from ${JSON.stringify(enginePath("wren/part.ts"))};`,
      ...used.map(({ name, file, exported }) =>
        `import { ${exported} as wren${name} } from ${JSON.stringify(enginePath(file))};`
      ),
      `import wrenBodies from ${JSON.stringify(url)};`,
      `const wren = wrenPart(${JSON.stringify(data)}, wrenBodies, { ${table} });`,
    ].join("\n"),
    makePart,
  };
}

interface UsedHost {
  name: string;
  file: string;
  exported: string;
  statics: string[];
  methods?: string[];
}

/** A game gets the classes and the members that its code names. */
function usedHosts(modules: WrenModule[], text: string): UsedHost[] {
  // The engine calls `create` whether or not a class has one.
  const words = new Set(["create", ...text.match(/\w+/g) ?? []]);
  const named = (members: string[]): string[] => members.filter((member) => words.has(member.split(/\W/)[0]));
  const signatures = modules.flatMap(({ classes }) =>
    [...classes.values()].flatMap(({ signatures }) => [...signatures])
  );
  const getsWorld = signatures.some((signature) => HANDLER.test(signature) && signature.includes(","));
  return Object.entries(HOST_CLASSES)
    .filter(([name, { methods }]) =>
      methods || (name === "World" && getsWorld) || modules.some(({ implicitUsed }) => implicitUsed.has(name))
    )
    .map(([name, { file, exported = name, statics, methods }]) => ({
      name,
      file,
      exported,
      statics: named(statics),
      methods: methods && named(methods),
    }));
}
