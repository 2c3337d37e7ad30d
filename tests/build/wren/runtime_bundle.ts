import { join } from "node:path";
import { build, stop } from "esbuild";
import { PROJECT } from "../../support/files.ts";

/** Wren's runtime, minified, with the whole core and `random`. */
export async function wrenRuntime(): Promise<string> {
  const entryPoints = [join(PROJECT, "src/engine/wren/mod.ts")];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, format: "esm", write: false });
  await stop();
  return outputFiles[0].text;
}
