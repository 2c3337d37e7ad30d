import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

/**
 * Loads a package that is slow to load and that many games do not need, for a caller that cannot await. Deno downloads
 * only the packages that some module imports, so the caller must also name it in an `import()`.
 */
export function requirePackage<Exports>(name: string): Exports {
  return createRequire(import.meta.url)(fileURLToPath(import.meta.resolve(name)));
}
