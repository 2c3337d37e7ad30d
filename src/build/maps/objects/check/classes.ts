/** Holds the modules of classes against what the maps name, and against what a save needs. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Node } from "@babel/types";
import { parseCode } from "../../../source/javascript/parse.ts";
import { isCall, nameOf, stringOf, topLevelClasses } from "../../../source/javascript/syntax.ts";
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
export function checkSpriteImage(
  { root, maps, report }: Linking,
  path: string,
  at: Position,
  severity: "warn" | "hint" = "warn",
): void {
  if (isExternal(path) || maps.images.has(path) || existsSync(join(root, "public", normalisePath(path)))) return;
  report[severity](at, "missing-file", `The sprite's image "${path}" is not in public/.`);
}

/** Version 0.1 saw only the plainest spelling of each fault. Any other is a hint, so that `--strict` still passes. */
function checkSource(linking: Linking, source: TextFile, exported: string[]): void {
  const { nodes } = parseCode(source.text);
  const startsWith = (node: Node, words: string): boolean => source.text.startsWith(words, node.start!);
  for (const node of nodes) {
    if (node.type !== "NewExpression" || nameOf(node.callee) !== "Sprite") continue;
    const path = stringOf(node.arguments[0]);
    if (path === undefined) continue;
    const isPlain = startsWith(node, "new Sprite(") && node.arguments[0].type === "StringLiteral";
    checkSpriteImage(linking, path, positionAt(source, node.start!), isPlain ? "warn" : "hint");
  }
  if (exported.includes("default")) return;
  for (const [name, declaration] of topLevelClasses(nodes)) {
    // A base class is saved under the name of the class that extends it, so only one that is made counts.
    const uses = exported.includes(name) ? [] : nodes.filter((node) => classMadeBy(node) === name);
    if (uses.length === 0) continue;
    const at = positionAt(source, declaration.start!);
    const isPlain = at.column === 1 && startsWith(declaration, "class ") &&
      uses.some((use) =>
        startsWith(use, `new ${name}(`) || (isCall(use) && use.arguments[0].start === use.callee.end! + 1)
      );
    const message = `Export the class "${name}", or a save cannot restore it.`;
    linking.report[isPlain ? "warn" : "hint"](at, "unexported-class", message);
  }
}

/** The `Slime` of `new Slime()` and of `add_entity(Slime)`. */
function classMadeBy(node: Node): string | undefined {
  const isAdding = isCall(node) && nameOf(node.callee) === "add_entity";
  const made = node.type === "NewExpression" ? node.callee : isAdding ? node.arguments[0] : undefined;
  return made?.type === "Identifier" ? made.name : undefined;
}
