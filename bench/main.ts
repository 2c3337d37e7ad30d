/** `deno task bench [NAME...] [--write]`. docs/benchmarks.md has the methods, and `--write` replaces its tables. */
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { PROJECT } from "../tests/support/files.ts";
import { type Figure, table, Unavailable } from "./support/figures.ts";

const BENCHMARKS: Record<string, () => Promise<{ default(): Promise<Figure[]> }>> = {
  story: () => import("./story.ts"),
  growth: () => import("./growth.ts"),
  saves: () => import("./saves.ts"),
  world: () => import("./world.ts"),
  stage: () => import("./stage.ts"),
  live: () => import("./live.ts"),
  playtest: () => import("./playtest.ts"),
  translation: () => import("./translation.ts"),
  lsp: () => import("./lsp.ts"),
  automap: () => import("./automap.ts"),
  wren: () => import("./wren.ts"),
};

const PAGE = join(PROJECT, "docs/benchmarks.md");

function record(name: string, text: string): void {
  const section = new RegExp(`(?<=<!-- ${name} -->\n)[^]*?(?=<!-- end -->)`);
  const page = readFileSync(PAGE, "utf8");
  if (!section.test(page)) throw new Error(`docs/benchmarks.md has no section <!-- ${name} -->.`);
  writeFileSync(PAGE, page.replace(section, () => `\n${text}\n\n`));
  new Deno.Command(Deno.execPath(), { args: ["fmt", "--quiet", PAGE] }).outputSync();
}

const chosen = Deno.args.filter((argument) => argument !== "--write");
const unknown = chosen.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${Object.keys(BENCHMARKS).join(", ")}.`);
  process.exit(2);
}

console.error(`${availableParallelism()} cores of ${cpus()[0].model}, at a load of ${loadavg()[0].toFixed(1)}`);
for (const name of chosen.length > 0 ? chosen : Object.keys(BENCHMARKS)) {
  try {
    const text = table(await (await BENCHMARKS[name]()).default());
    console.log(`\n## ${name}\n\n${text}`);
    if (Deno.args.includes("--write")) record(name, text);
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
    console.log(`\n## ${name}\n\nSkipped: ${error.message}`);
  }
}
