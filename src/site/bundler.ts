import { Buffer } from "node:buffer";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { BuildOptions, Message } from "esbuild";
import type { Position } from "../content/diagnostics.ts";

/** esbuild names files from here. */
export const WORKING_FOLDER = fileURLToPath(new URL("../../", import.meta.url));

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

export function positionOf({ location }: Message): Position | undefined {
  if (!location) return undefined;
  // esbuild counts bytes from 0.
  const column = Buffer.from(location.lineText).subarray(0, location.column).toString().length + 1;
  return { file: resolve(WORKING_FOLDER, location.file), line: location.line, column };
}
