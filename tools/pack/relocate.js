// @ts-check
/**
 * The package holds the sources as they are, and their JavaScript in `dist/`. Deno runs the JavaScript, but the player
 * is bundled from the sources, because a minifier's names depend on the text that it is given.
 */
import { posix } from "node:path";

/**
 * Makes `import.meta.url` name a module's source, so that whatever is found from it is found as in the checkout.
 * `import.meta.resolve("./file.ts")` names code that Deno can run.
 * @param {string} code
 * @param {string} source The path of the module's source from the root of the package.
 * @returns {string}
 */
export function relocate(code, source) {
  const way = posix.relative(posix.dirname(`/dist/${source}`), `/${source}`);
  return code
    .replace(/(import\.meta\.resolve\("\.[^"]*)\.tsx?"/g, '$1.js"')
    .replace(/(?<!["'`])\bimport\.meta\.url\b/g, `new URL(${JSON.stringify(way)}, import.meta.url).href`);
}

/** How declarations name another module: the words before it, and its path without the extension. */
export const TYPE_IMPORT = /(from |import |import\(|declare module )"(\.[^"]*)\.(?:tsx?|js)"/g;

/**
 * The compiler leaves `.ts` in the imports of declarations, which not every reader of them follows.
 * @param {string} declarations
 * @returns {string}
 */
export function relocateTypes(declarations) {
  return declarations.replace(TYPE_IMPORT, '$1"$2.js"');
}
