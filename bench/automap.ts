/** The whole `storykiln automap` process beside Tiled, and on sixteen times the cells. */
import { createHash } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { tempFolder } from "../tests/support/files.ts";
import { type Figure, inTurn, medianOf } from "./support/figures.ts";
import { generate, type Run, timeStorykiln, workload } from "./support/processes.ts";
import { tiledVersion, timeTiledAutomap } from "./support/tiled.ts";

const ROUNDS = 3;
const [SIZE, LARGE_SIZE] = [1024, 4096];
const GROWTH = (LARGE_SIZE / SIZE) ** 2;

export default async function automap(): Promise<Figure[]> {
  using scratch = tempFolder();
  const [usual, large] = [SIZE, LARGE_SIZE].map((size) => {
    const folder = join(scratch.path, `${size}`);
    generate("make-automap-bench.mjs", folder, size);
    return folder;
  });
  const result = join(scratch.path, "result.tmx");
  const expected = expectedHash(SIZE);
  const verified = (name: string, time: () => Run) => () => {
    rmSync(result, { force: true });
    const run = time();
    const hash = hashOf(result);
    if (hash !== expected) throw new Error(`The result of ${name} has the hash "${hash}", not "${expected}".`);
    return Promise.resolve(run);
  };
  const storykiln = (folder: string) => timeStorykiln("automap", join(folder, "modern/map.tmx"), "--out", result);
  const tiled = tiledVersion();

  const [ours, theirs, grown] = await inTurn(
    ROUNDS,
    verified("Storykiln", () => storykiln(usual)),
    tiled ? verified(tiled, () => timeTiledAutomap(join(usual, "legacy/map.tmx"), result)) : undefined,
    () => Promise.resolve(storykiln(large)),
  );
  const figure = (field: keyof Run, size: number, runs: Run[], name: string, others: Run[], ratio: number): Figure => ({
    name: `${field === "ms" ? "Whole process" : "Peak memory"}: ${size} x ${size}`,
    unit: field === "ms" ? "ms" : "MB",
    value: medianOf(runs, field)!,
    beside: { name, value: medianOf(others, field) },
    target: { ratio },
  });
  return [
    figure("ms", SIZE, ours, tiled ?? "Tiled", theirs, 1 / 16.5),
    figure("megabytes", SIZE, ours, tiled ?? "Tiled", theirs, 2),
    figure("ms", LARGE_SIZE, grown, `${SIZE} x ${SIZE}`, ours, GROWTH),
    figure("megabytes", LARGE_SIZE, grown, `${SIZE} x ${SIZE}`, ours, GROWTH),
  ];
}

/** The workload's description has a table of the hashes of Tiled 1.12.2's results. */
function expectedHash(size: number): string {
  const row = readFileSync(workload("bench/README.md"), "utf8").match(new RegExp(`^\\| ${size} \\| .(\\w{64})`, "m"));
  if (!row) throw new Error(`The workload states no hash for the size ${size}.`);
  return row[1];
}

/** Reads the text itself, so that a fault in Storykiln's reader cannot hide one in its writer. */
function hashOf(file: string): string {
  const hash = createHash("sha256");
  const layers = readFileSync(file, "utf8").matchAll(/<layer [^>]*\bname="([^"]*)"[^]*?<data[^>]*>([^<]*)/g);
  for (const [, name, gids] of layers) hash.update(`${name}\n${gids.replace(/\s+/g, "")}\n`);
  return hash.digest("hex");
}
