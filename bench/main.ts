/** `deno task bench [NAME...] [--write]`. docs/benchmarks.md has the methods, and `--write` replaces its tables. */
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { PROJECT } from "../tests/support/files.ts";

/** Each is a module of this folder, whose default export gives its figures. */
const BENCHMARKS =
  "story growth example saves update save_updates world stage live playtest translation lsp automap wren wren_conformance"
    .split(" ");

const PAGE = join(PROJECT, "docs/benchmarks.md");
const PATIENCE_MS = 10 * 60_000;

/** In a process of its own, so that neither its failure nor its garbage reaches the others. */
function run(name: string): string | undefined {
  const { status, stdout } = spawnSync(Deno.execPath(), ["run", "-A", "bench/support/run_one.ts", name], {
    cwd: PROJECT,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
    timeout: PATIENCE_MS,
  });
  return status === 0 ? stdout.trim() : undefined;
}

function record(name: string, table: string): void {
  const section = new RegExp(`(?<=<!-- ${name} -->\n)[^]*?(?=<!-- end -->)`);
  const page = readFileSync(PAGE, "utf8");
  if (!section.test(page)) return console.error(`docs/benchmarks.md holds no table of "${name}".`);
  writeFileSync(PAGE, page.replace(section, () => `\n${table}\n\n`));
  spawnSync(Deno.execPath(), ["fmt", "--quiet", PAGE], { cwd: PROJECT });
}

const chosen = Deno.args.filter((argument) => argument !== "--write");
const unknown = chosen.find((name) => !BENCHMARKS.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${BENCHMARKS.join(", ")}.`);
  process.exit(2);
}

console.error(`${availableParallelism()} cores of ${cpus()[0].model}, at a load of ${loadavg()[0].toFixed(1)}`);
for (const name of chosen.length > 0 ? chosen : BENCHMARKS) {
  const start = performance.now();
  const text = run(name);
  console.log(`\n## ${name}, in ${Math.round((performance.now() - start) / 1000)} s\n\n${text ?? "Failed."}`);
  if (text === undefined) process.exitCode = 1;
  else if (text.startsWith("|") && Deno.args.includes("--write")) record(name, text);
}
