import { Buffer } from "node:buffer";
import { extname } from "node:path";
import { counted, printable } from "../build/source/wording.ts";
import { collapse } from "../headless/graph/collapse.ts";
import { type Box, outlineOf } from "../headless/graph/outline.ts";
import { drawOutline } from "../headless/graph/svg.ts";
import { verdict } from "../headless/report/text.ts";
import { loadStory } from "../build/link/story.ts";
import { budgetOf, explore, type PlaytestingOptions, prepare } from "./support/playtesting.ts";
import { UsageError } from "./support/usage.ts";
import { writeWhole } from "./support/write_whole.ts";

interface Options extends PlaytestingOptions {
  out?: string;
}

/** A larger picture is scaled down for a PNG. */
const LONGEST_SIDE = 8000;
/** Unless told otherwise, the search ends this many steps after twice those that its last new line took. */
const PATIENCE = 10_000;
/** How many labels the table of words lists. */
const LONGEST_TABLE = 50;

export default async function graph(dir: string, options: Options): Promise<number> {
  const { out } = options;
  const format = out === undefined ? ".svg" : extname(out).toLowerCase();
  if (format !== ".svg" && format !== ".png") throw new UsageError(`--out must end in .svg or .png, not "${out}".`);
  const budget = budgetOf(options);
  const build = await prepare(dir, options);
  if (build.report.failed || !build.compiled) return 1;
  let lastGain = { lines: 0, steps: 0 };
  const result = await explore(build, budget, ({ graph: { coverage, steps } }) => {
    if (coverage.count > lastGain.lines) lastGain = { lines: coverage.count, steps };
    return options.steps === undefined && steps > 2 * lastGain.steps + PATIENCE;
  });
  const outline = outlineOf(await loadStory(build), result, build.maps?.names ?? []);
  const labels = [...outline.boxes.values()].filter(({ kind }) => kind === "label");
  const words = labels.reduce((sum, { words = 0 }) => sum + words, 0);
  const total = `${counted(words, "word")} in ${counted(labels.length, "label")}.`;
  const reach = `The playtest reached ${result.lines.reached.toLocaleString("en")} of ${
    counted(result.lines.total, "line")
  }.`;
  const svg = drawOutline(collapse(outline), [`${total} ${reach}`, verdict(result).replace(/:.*/, ".")]);
  const table = printable([...wordTable(labels), total].join("\n"));
  if (out === undefined) {
    console.log("%s", svg.trimEnd());
    console.error("%s", table);
  } else {
    writeWhole(out, format === ".png" ? await toPng(svg) : svg);
    console.log("%s", table);
  }
  return 0;
}

function wordTable(labels: Box[]): string[] {
  const rows = labels.toSorted((a, b) => b.words! - a.words!).slice(0, LONGEST_TABLE)
    .map(({ words, title }) => `${words!.toLocaleString("en").padStart(8)}  ${title}`);
  return labels.length > rows.length ? [...rows, `and ${counted(labels.length - rows.length, "shorter label")}`] : rows;
}

async function toPng(svg: string): Promise<Uint8Array> {
  const { default: sharp } = await import("sharp");
  const fit = { width: LONGEST_SIDE, height: LONGEST_SIDE, fit: "inside", withoutEnlargement: true } as const;
  return await sharp(Buffer.from(svg), { limitInputPixels: false }).resize(fit).png().toBuffer();
}
