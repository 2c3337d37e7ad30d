import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import storykiln from "../../plugins/mod.ts";
import type { Diagnostic, Strictness } from "../../src/build/source/diagnostics.ts";
import { formatDiagnostics } from "../../src/build/source/print_diagnostics.ts";
import { loadStory } from "../../src/build/link/story.ts";
import { HostSite, type SiteFiles } from "../../src/host/site.ts";
import { dryRun, pipelineOf } from "../../src/build/pipeline.ts";
import { type Files, tempFolder } from "./files.ts";

/** Builds a game folder in memory. There are no `files` if the build failed. */
export async function renderGame(dir: string, strictness: Strictness = "normal") {
  const site = new HostSite({ src: dir }).use(storykiln({ config: { strictness } }));
  const diagnostics: Diagnostic[] = [];
  pipelineOf(site).onReport = (report) => diagnostics.push(...report.diagnostics);
  return { files: await site.render(), diagnostics };
}

/** Compiles a game folder as `storykiln play` does. */
export async function prepareGame(dir: string, strictness: Strictness = "normal") {
  const site = new HostSite({ src: dir }).use(storykiln({ config: { strictness } }));
  const build = await dryRun(site, "scripts");
  return { report: build.report, loadStory: () => loadStory(build) };
}

/** Builds a game folder in memory, and throws its diagnostics if that fails. */
export async function buildGame(dir: string, strictness?: Strictness): Promise<SiteFiles> {
  const { files, diagnostics } = await renderGame(dir, strictness);
  if (!files) throw new Error(`The build failed:\n${formatDiagnostics(diagnostics)}`);
  return files;
}

/** The same for a game whose files are given inline. */
export async function siteOf(files: Files, strictness?: Strictness): Promise<SiteFiles> {
  using folder = tempFolder(files);
  return await buildGame(folder.path, strictness);
}

/** The text of the one file of a site whose path matches. */
export function textOf(files: SiteFiles, pattern: string | RegExp): string {
  const paths = [...files.keys()].filter((path) => typeof pattern === "string" ? path === pattern : pattern.test(path));
  assert.equal(paths.length, 1, `Expected one ${pattern} among ${[...files.keys()].join(", ")}`);
  return Buffer.from(files.get(paths[0])!).toString();
}

/** Every file under a folder, by sorted path, each with one character a byte. */
export function readTree(root: string): Record<string, string> {
  const paths = readdirSync(root, { recursive: true, encoding: "utf8" }).sort();
  const files = paths.filter((path) => statSync(join(root, path)).isFile());
  return Object.fromEntries(files.map((path) => [path, readFileSync(join(root, path), "latin1")]));
}

/** The smallest game. */
export const HELLO = { "scripts/main.narrat": 'main:\n  "Hello."\n' };
