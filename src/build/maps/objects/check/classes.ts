/** Holds the modules of classes against what the maps name, and against what a save needs. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Position, startOf } from "../../../source/diagnostics.ts";
import { reread } from "../../../source/places.ts";
import { didYouMean } from "../../../source/suggest.ts";
import { positionAt, type TextFile } from "../../../source/text.ts";
import { messageOf } from "../../../source/wording.ts";
import type { ClassModules } from "../../../../engine/world/classes/part.ts";
import type { LoadModule } from "../../../../engine/world/part.ts";
import { isExternal, normalisePath } from "../../../../format/asset_paths.ts";
import type { Linking } from "../linking.ts";
import type { ClassUse } from "../placed_objects.ts";

export function checkClasses(linking: Linking, uses: ClassUse[], modules: ClassModules, load: LoadModule): void {
  const { root, report } = linking;
  const exported = new Map<string, string[]>();
  for (const [module, file] of Object.entries(modules)) {
    try {
      const classes = Object.entries(load(file)).filter(([, value]) => typeof value === "function" && value.prototype);
      exported.set(module, classes.map(([name]) => name));
    } catch (error) {
      report.error(startOf(join(root, file)), "bad-module", `The module fails as it loads: ${messageOf(error)}`);
      continue;
    }
    checkSource(linking, reread(join(root, file)), exported.get(module)!);
  }
  for (const { module, className, claim, at } of uses) {
    const classes = exported.get(module);
    if (!classes || classes.includes(className)) continue;
    const problem = `${modules[module]} exports no class "${className}".${didYouMean(className, classes)}`;
    report.error(at, "unknown-class", `${claim}, but ${problem}`);
  }
}

/** The picture that code gives to a `Sprite`. */
export function checkSpriteImage({ root, maps, report }: Linking, path: string, at: Position): void {
  if (isExternal(path) || maps.images.has(path) || existsSync(join(root, "public", normalisePath(path)))) return;
  report.warn(at, "missing-file", `The sprite's image "${path}" is not in public/.`);
}

function checkSource(linking: Linking, source: TextFile, exported: string[]): void {
  const { text } = source;
  for (const { 2: path, index } of text.matchAll(/\bnew Sprite\(\s*(["'])(.*?)\1\s*[,)]/g)) {
    checkSpriteImage(linking, path, positionAt(source, index));
  }
  for (const { 1: name, index } of text.matchAll(/^class (\w+)/gm)) {
    // A base class is saved under the name of the class that extends it.
    if (!text.includes(`new ${name}(`) && !text.includes(`add_entity(${name}`)) continue;
    if (exported.includes(name) || exported.includes("default")) continue;
    const message = `Export the class "${name}", or a save cannot restore it.`;
    linking.report.warn(positionAt(source, index), "unexported-class", message);
  }
}
