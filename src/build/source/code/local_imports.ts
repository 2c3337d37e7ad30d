/** Finds the files that a game's own code imports by path. */
import { isAbsolute, resolve } from "node:path";
import type { Plugin } from "esbuild";
import { statOf } from "../layout/files.ts";
import { realPath, slashPath } from "../layout/paths.ts";

const EXTENSIONS = [".tsx", ".ts", ".jsx", ".js", ".json"];

/**
 * esbuild's own search reads each `package.json` above the game: a broken one would stop the build, and its `type`
 * would overrule a file's syntax. Only packages, and files that are missing, are left to it.
 */
export function localImports(folder: string, alias: Record<string, string> = {}): Plugin {
  return {
    name: "local-imports",
    setup: (build) =>
      build.onResolve({ filter: /./ }, ({ path, resolveDir }) => {
        const named = Object.hasOwn(alias, path) ? alias[path] : path;
        if (!named.startsWith(".") && !isAbsolute(named)) return undefined;
        if (isOfPackage(resolveDir, folder)) return undefined;
        const target = resolve(resolveDir, named, named.endsWith("/") ? "index" : "");
        const file = spellingsOf(target).find((file) => statOf(file)?.isFile());
        return file ? { path: realPath(file) } : undefined;
      }),
  };
}

/** The files of a package are left to esbuild, since its `browser` field may swap them or leave them out. */
export function isOfPackage(path: string, folder: string): boolean {
  return slashPath(realPath(folder), realPath(path)).split("/").includes("node_modules");
}

/** An import may leave out the extension, name TypeScript by what it compiles to, or name a folder. */
function spellingsOf(path: string): string[] {
  return [
    path,
    ...EXTENSIONS.map((extension) => path + extension),
    path.replace(/\.([cm]?)jsx?$/, ".$1ts"),
    path.replace(/\.jsx?$/, ".tsx"),
    ...EXTENSIONS.map((extension) => resolve(path, `index${extension}`)),
  ];
}
