import { dirname } from "node:path";
import type { OnResolveArgs, OnResolveResult, Plugin } from "esbuild";
import { positionOf } from "../../source/code/bundle.ts";
import { startOf } from "../../source/diagnostics.ts";
import { isGameFile } from "../../source/layout/paths.ts";
import { didYouMean } from "../../source/suggest.ts";
import { readText } from "../../source/text.ts";
import { bundle, WORKING_FOLDER } from "../bundler.ts";
import type { GameOutput } from "../output/game_output.ts";
import { candidateFiles, publishNamedFile } from "../output/hashed_files.ts";
import { encodePath, isLocalUrl, splitUrl } from "../../source/layout/urls.ts";

export interface Theme {
  /** `@import` rules for other origins, which count only at the very start of a stylesheet. */
  remoteImports: string;
  css: string;
}

const IMAGE_SET = /image-set\((?:[^()]|\([^()]*\))*\)/gi;
const NOTHING = { path: "nothing", namespace: "nothing" };

/** A path of the site as the stylesheet names it: that lies one folder down. */
export function stylesheetUrl(path: string): string {
  return `../${encodePath(path)}`;
}

/** Joins the game's stylesheets and what they import, and points each `url()` at its published file. */
export async function bundleTheme(build: GameOutput, stylesheets: string[]): Promise<Theme> {
  if (stylesheets.length === 0) return { remoteImports: "", css: "" };
  const remote = new Set<string>();
  const contents = stylesheets.map((_, index) => `@import "${index}";`).join("");
  const plugin: Plugin = {
    name: "theme",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /.*/ }, (args) => {
        return args.importer === "<stdin>" ? { path: stylesheets[Number(args.path)] } : resolveUrl(build, args, remote);
      });
      onLoad({ filter: /.*/ }, ({ path, namespace }) => {
        return { contents: namespace === "file" ? readStylesheet(build, path) : "", loader: "css" };
      });
    },
  };
  const { errors, warnings, outputFiles } = await bundle({ stdin: { contents, loader: "css" }, plugins: [plugin] });
  for (const error of errors) {
    build.report.error(positionOf(error, WORKING_FOLDER) ?? startOf(stylesheets[0]), "css", `${error.text}.`);
  }
  for (const warning of warnings) {
    const [code, text] = warning.pluginName ? [warning.detail, warning.text] : ["css", `${warning.text}.`];
    build.report.warn(positionOf(warning, WORKING_FOLDER) ?? startOf(stylesheets[0]), code, text);
  }
  const remoteImports = [...remote].sort().map((url) => `@import ${JSON.stringify(url)};`).join("");
  return { remoteImports, css: outputFiles?.[0].text ?? "" };
}

function readStylesheet({ report }: GameOutput, file: string): string {
  try {
    return readText(file, report).text.replace(IMAGE_SET, withUrls);
  } catch (error) {
    report.caught(error);
    return "";
  }
}

/** `image-set()` also takes a plain string for a file, which esbuild does not resolve. */
function withUrls(imageSet: string): string {
  return imageSet.replace(/(?:url|type)\([^()]*\)|("[^"]*"|'[^']*')/gi, (all, name) => name ? `url(${name})` : all);
}

function resolveUrl(build: GameOutput, { path: url, importer, kind }: OnResolveArgs, remote: Set<string>) {
  const isImport = kind === "import-rule";
  const unchanged: OnResolveResult = { path: url, external: true };
  const warn = (detail: string, text: string) => ({ ...isImport ? NOTHING : unchanged, warnings: [{ text, detail }] });
  if (/^(https?:)?\/\//i.test(url)) {
    if (isImport) remote.add(url);
    return warn("remote-url", `"${url}" is loaded from another site. Put a copy in public/ and name that.`);
  }
  if (!isLocalUrl(url)) return unchanged;
  const { path, suffix } = splitUrl(url);
  if (isImport) {
    const file = candidateFiles(build, path, dirname(importer)).find((file) => isGameFile(build.root, file));
    if (file) return { path: file };
  } else {
    const target = publishNamedFile(build, path, dirname(importer));
    if (target) return { path: stylesheetUrl(target) + suffix, external: true };
  }
  return warn("missing-file", `There is no file "${path}".${didYouMean(path, [...build.assets.keys()])}`);
}
