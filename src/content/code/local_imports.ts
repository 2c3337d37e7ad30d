/** Finds the files that a game's own code imports by path. */
import { isAbsolute, resolve } from "node:path";
import type { Plugin } from "esbuild";
import { statOf } from "../layout/files.ts";
import { realPath } from "../layout/paths.ts";

const EXTENSIONS = [".tsx", ".ts", ".jsx", ".js", ".json"];

/**
 * esbuild's own search reads each `package.json` above the game: a broken one would stop the build, and its `type`
 * would overrule a file's syntax. Only packages, and files that are missing, are left to it.
 */
export function localImports(alias: Record<string, string> = {}): Plugin {
  return {
    name: "local-imports",
    setup: (build) =>
      build.onResolve({ filter: /./ }, ({ path, resolveDir }) => {
        const named = Object.hasOwn(alias, path) ? alias[path] : path;
        if (!named.startsWith(".") && !isAbsolute(named)) return undefined;
        const file = spellingsOf(resolve(resolveDir, named)).find((file) => statOf(file)?.isFile());
        return file ? { path: realPath(file) } : undefined;
      }),
  };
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
