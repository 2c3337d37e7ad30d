/** Wren's own tests. `WREN_CHECKOUT` names a checkout of github.com/wren-lang/wren. */
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { runFile } from "./support.ts";

export const CHECKOUT = Deno.env.get("WREN_CHECKOUT");

/** The cases of some folders that use neither fibers nor `foreign`, with what their comments expect. */
function casesIn(folders: string[]) {
  return folders.flatMap((folder) => {
    const root = resolve(CHECKOUT!, "test", folder);
    return readdirSync(root, { recursive: true, encoding: "utf8" }).map((path) => join(root, path));
  }).filter((file) => file.endsWith(".wren")).flatMap((file) => {
    const source = readFileSync(file, "utf8");
    if (/\/\/ (nontest|skip:)/.test(source)) return [];
    if (/\bFiber\b(?!\.abort)|\bforeign\b/.test(source.replace(/\/\/.*/g, ""))) return [];
    const lines = source.split(/\r?\n/);
    const output = lines.flatMap((line) => /\/\/ expect: ?(.*)/s.exec(line)?.[1] ?? []);
    const failure = /\/\/ expect (?:handled )?runtime error: (.+)/.exec(source)?.[1];
    const line = lines.findIndex((line) => line.includes(`runtime error: ${failure}`)) + 1;
    const kind = source.includes("// expect error") ? "refusal" : failure ? "failure" : "output";
    return [{ file, kind, output: output.map((line) => `${line}\n`).join(""), failure, line }];
  });
}

function passes({ file, kind, output, failure, line }: ReturnType<typeof casesIn>[number]): boolean {
  const result = runFile(file);
  if (kind === "refusal") return result.diagnostics.length > 0;
  if (result.diagnostics.length > 0 || result.output.replace(/\n?$/, "") !== output.replace(/\n?$/, "")) return false;
  return result.error?.reason === failure && (!failure || result.error!.trace.some((frame) => frame.line === line));
}

/** The share of a suite that may fail. */
export const MOST_FAILED = 0.05;

export const SUITES = [
  { title: "the language and core that expect only output", kind: "output", folders: ["language", "core"] },
  { title: "the language and core that expect a run-time error", kind: "failure", folders: ["language", "core"] },
  { title: "the language and core that expect a compile error", kind: "refusal", folders: ["language", "core"] },
  { title: "random that expect only output", kind: "output", folders: ["random"] },
];

export function runSuite({ kind, folders }: typeof SUITES[number]): { total: number; failed: string[] } {
  const cases = casesIn(folders).filter((found) => found.kind === kind);
  return { total: cases.length, failed: cases.filter((found) => !passes(found)).map(({ file }) => file) };
}
