import type { BuildOptions, Format, Message } from "esbuild";
import { ownSource } from "../source/own_source.ts";

/** esbuild names files from here. */
export const WORKING_FOLDER = ownSource("../");

/** Starts esbuild's process, so that it is ready when the scripts are compiled. */
export async function startBundler(): Promise<void> {
  // A failure to start shows in the real build.
  (await import("esbuild")).transform("").catch(() => {});
}

/** Bundles and minifies in memory. If that fails, there are `errors` and no `outputFiles`. */
export async function bundle(options: BuildOptions) {
  const esbuild = await import("esbuild");
  try {
    return await esbuild.build({
      bundle: true,
      minify: true,
      charset: "utf8",
      legalComments: "none",
      logLevel: "silent",
      absWorkingDir: WORKING_FOLDER,
      outdir: "player",
      // A tsconfig.json that happens to lie above the game must not change the output.
      tsconfigRaw: {},
      ...options,
      write: false,
      metafile: true,
    });
  } catch (error) {
    const { errors, warnings = [] } = error as { errors?: Message[]; warnings?: Message[] };
    if (!errors) throw error;
    return { errors, warnings, outputFiles: undefined, metafile: undefined };
  }
}

/** A script that calls one function of a module of Storykiln's own. `args` is JavaScript. */
export async function bundleCall(module: string, name: string, args = "", format: Format = "iife"): Promise<string> {
  const contents = `import { ${name} } from ${JSON.stringify(ownSource(module))}; ${name}(${args});`;
  const stdin = { contents, resolveDir: WORKING_FOLDER };
  const { outputFiles, errors } = await bundle({ stdin, format, target: "es2022" });
  if (!outputFiles) throw new Error(`"${module}" cannot be bundled: ${errors[0].text}`);
  return outputFiles[0].text;
}
