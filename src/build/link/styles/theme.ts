import { dirname } from "node:path";
import type { Message, OnResolveArgs, OnResolveResult, Plugin } from "esbuild";
import { positionOf } from "../../source/code/bundle.ts";
import { Report, startOf } from "../../source/diagnostics.ts";
import type { Stylesheet } from "../../source/game_source.ts";
import { isGameFile } from "../../source/layout/paths.ts";
import { didYouMean } from "../../source/suggest.ts";
import { readText, type TextFile } from "../../source/text.ts";
import { bundle, WORKING_FOLDER } from "../bundler.ts";
import type { GameOutput } from "../output/game_output.ts";
import { candidateFiles, publishNamedFile } from "../output/hashed_files.ts";
import { encodePath, isLocalUrl, splitUrl } from "../../source/layout/urls.ts";

export interface Theme {
  /** `@import` rules for other origins, which count only at the very start of a stylesheet. */
  remoteImports: string;
  css: string;
  /** The same without the secondary sheets. */
  primaryCss: string;
  /** All that was read, imported files too. */
  files: TextFile[];
}

const IMAGE_SET = /image-set\((?:[^()]|\([^()]*\))*\)/gi;
const NOTHING = { path: "nothing", namespace: "nothing" };

/** A path of the site as the stylesheet names it: that lies one folder down. */
export function stylesheetUrl(path: string): string {
  return `../${encodePath(path)}`;
}

/** Joins the game's stylesheets and what they import, and points each `url()` at its published file. */
export async function bundleTheme(build: GameOutput, stylesheets: Stylesheet[]): Promise<Theme> {
  const remote = new Set<string>();
  const theme: Theme = { remoteImports: "", css: "", primaryCss: "", files: [] };
  // Secondary sheets are bundled apart, so that a fault in one costs no other sheet.
  for (const group of groupsOf(stylesheets)) {
    const { isSecondary } = group[0];
    const report = isSecondary ? new Report() : build.report;
    const css = await bundleGroup({ ...build, report }, group, remote, theme.files);
    theme.css += css;
    if (!isSecondary) theme.primaryCss += css;
    else for (const found of report.diagnostics) build.report.hint(found, found.code, found.message);
  }
  theme.remoteImports = [...remote].sort().map((url) => `@import ${JSON.stringify(url)};`).join("");
  return theme;
}

function groupsOf(stylesheets: Stylesheet[]): Stylesheet[][] {
  const groups: Stylesheet[][] = [];
  for (const [index, sheet] of stylesheets.entries()) {
    if (index === 0 || sheet.isSecondary || stylesheets[index - 1].isSecondary) groups.push([]);
    groups.at(-1)!.push(sheet);
  }
  return groups;
}

/** Adds the stylesheets of other sites to `remote`, and each text that it reads to `files`. */
async function bundleGroup(
  build: GameOutput,
  sheets: Stylesheet[],
  remote: Set<string>,
  files: TextFile[],
): Promise<string> {
  const contents = sheets.map(({ media = "" }, index) => `@import "${index}" ${media};`).join("");
  const plugin: Plugin = {
    name: "theme",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /.*/ }, (args) => {
        return args.importer === "<stdin>" ? { path: sheets[Number(args.path)].file } : resolveUrl(build, args, remote);
      });
      onLoad({ filter: /.*/ }, ({ path, namespace }) => {
        if (namespace !== "file") return { contents: "", loader: "css" };
        const text = sheets.find(({ file }) => file === path)?.text ?? readStylesheet(build, path);
        files.push({ file: path, text });
        return { contents: text.replace(IMAGE_SET, withUrls), loader: "css" };
      });
    },
  };
  const { errors, warnings, outputFiles } = await bundle({ stdin: { contents, loader: "css" }, plugins: [plugin] });
  const placeOf = (message: Message) =>
    message.location?.file !== "<stdin>" && positionOf(message, WORKING_FOLDER) || startOf(sheets[0].file);
  for (const error of errors) build.report.error(placeOf(error), "css", `${error.text}.`);
  for (const warning of warnings) {
    const [code, text] = warning.pluginName ? [warning.detail, warning.text] : ["css", `${warning.text}.`];
    build.report.warn(placeOf(warning), code, text);
  }
  return outputFiles?.[0].text ?? "";
}

function readStylesheet({ report }: GameOutput, file: string): string {
  try {
    return readText(file, report).text;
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
