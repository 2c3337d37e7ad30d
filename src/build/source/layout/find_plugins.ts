import type { Loading } from "../data/loading.ts";
import { type Module, readModule } from "./modules.ts";

/** The commands of the plugins that come with narrat. */
const BUNDLED: Readonly<Record<string, string[]>> = {
  NarratThemesPlugin: ["change_theme"],
  GodotPlugin: ["godot_pause", "godot_resume"],
};

const DEFINITION = /(?:\bkeyword\s*:|\bCommandPlugin\s*(?:<[^()]{0,500}>)?\s*\()\s*["'`]([^\s"'`]+)["'`]/g;

/** The keywords that a narrat game's plugins add, as far as the entry module and what it imports show them. */
export function findPluginCommands(entry: Module, loading: Loading): string[] {
  const keywords: string[] = [];
  const modules = new Map([[entry.file, entry]]);
  // A Map's iterator also visits what is added on the way.
  for (const { code, imports } of modules.values()) {
    const definitions = code.includes("CommandPlugin") ? code.matchAll(DEFINITION) : [];
    for (const [, keyword] of definitions) keywords.push(keyword);
    for (const [plugin, commands] of Object.entries(BUNDLED)) {
      if (code.includes(`new ${plugin}`)) keywords.push(...commands);
    }
    for (const { from, path } of imports.values()) {
      const module = /\.(narrat|nar|ya?ml|json|css|vue)$/i.test(path) ? undefined : readModule(from, path, loading);
      if (module && !modules.has(module.file)) modules.set(module.file, module);
    }
  }
  return keywords;
}
