/** Bundles a game's own JavaScript and TypeScript, so that the build and the player run the same code. */
import { Buffer } from "node:buffer";
import { resolve } from "node:path";
import type { BuildFailure, BuildOptions, Message } from "esbuild";
import { ContentError, type Position, type Report } from "../diagnostics.ts";
import { isOfPackage, localImports } from "./local_imports.ts";
import { readText } from "../text.ts";

/** A module's text as an address, which both Deno and the bundler can import. */
export function moduleUrl(code: string): string {
  return `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`;
}

interface Blame {
  code: string;
  /** For a fault that has no place of its own. */
  at: Position;
}

/** Gives nothing if the code has faults, which are then reported. */
export async function bundleAuthorCode(
  folder: string,
  { alias, ...options }: Omit<BuildOptions, "plugins">,
  report: Report,
  blame: Blame,
): Promise<string | undefined> {
  const esbuild = await import("esbuild");
  try {
    const { outputFiles } = await esbuild.build({
      absWorkingDir: folder,
      plugins: [localImports(folder, alias), {
        name: "decode",
        setup: (build) =>
          build.onLoad({ filter: /\.[cm]?[jt]sx?$/ }, ({ path }) => {
            if (isOfPackage(path, folder)) return undefined;
            return { contents: readText(path, report).text, loader: path.endsWith("x") ? "tsx" : "ts" };
          }),
      }],
      bundle: true,
      format: "esm",
      // Without the comments that name each file, the code is the same wherever it is built.
      minifyWhitespace: true,
      logLevel: "silent",
      tsconfigRaw: {},
      ...options,
      write: false,
    });
    return outputFiles[0].text;
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (!errors) throw error;
    for (const message of errors) {
      const { text, location, detail } = message;
      const at = location?.file !== "<stdin>" && positionOf(message, folder);
      if (detail instanceof ContentError) report.caught(detail);
      else report.error(at || blame.at, blame.code, `${text}.`);
    }
  }
}

/** Where a message of the bundler points. It names files from `folder`. */
export function positionOf({ location }: Message, folder: string): Position | undefined {
  if (!location) return undefined;
  // esbuild counts bytes from 0.
  const column = Buffer.from(location.lineText).subarray(0, location.column).toString().length + 1;
  return { file: resolve(folder, location.file), line: location.line, column };
}
