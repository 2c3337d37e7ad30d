/** Reads the ids and classes that a stylesheet's rules aim at. */
import type { Parser, Root } from "postcss";
import type SelectorParser from "postcss-selector-parser";
import type { Node } from "postcss-selector-parser";
import { requirePackage } from "../../source/require_package.ts";

export interface Target {
  /** With its `#` or `.`, and without escapes. */
  name: string;
  offset: number;
}

/** Nothing calls this. It makes Deno download the packages. */
export const importCssParsers = (): Promise<unknown>[] => [
  import("postcss"),
  import("postcss-safe-parser"),
  import("postcss-selector-parser"),
];

/** Nested rules count too. A name inside `:not()` is not aimed at, and faulty CSS is passed over. */
export function targetsIn(css: string): Target[] {
  const parseCss = requirePackage<Parser<Root>>("postcss-safe-parser");
  const selectors = requirePackage<typeof SelectorParser>("postcss-selector-parser")();
  const targets: Target[] = [];
  // The parser would otherwise read the source map that a comment names.
  parseCss(css, { map: { prev: false } }).walkRules((rule) => {
    try {
      selectors.astSync(rule.raws.selector?.raw ?? rule.selector).walk((node) => {
        if ((node.type !== "class" && node.type !== "id") || isNegated(node)) return;
        const name = (node.type === "id" ? "#" : ".") + node.value;
        targets.push({ name, offset: rule.source!.start!.offset + node.sourceIndex });
      });
    } catch {
      // A browser drops a rule whose selector it cannot read.
    }
  });
  return targets;
}

function isNegated({ parent }: Node): boolean {
  return parent !== undefined && (parent.value?.toLowerCase() === ":not" || isNegated(parent as Node));
}
