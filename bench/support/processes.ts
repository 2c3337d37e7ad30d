/** Whole processes: their time and their peak memory. */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { PROJECT, SHARED, tempFolder } from "../../tests/support/files.ts";
import { Unavailable } from "./figures.ts";

export interface Run {
  ms: number;
  /** Of the largest process. Not a number without GNU time. */
  megabytes: number;
}

interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
}

const GNU_TIME = "/usr/bin/time";
const hasGnuTime = spawnSync(GNU_TIME, ["-f", "%M", "true"]).status === 0;

export function timeProcess(command: string[], { cwd = PROJECT, env }: RunOptions = {}): Run {
  using scratch = tempFolder();
  const memory = join(scratch.path, "memory");
  const [program, ...args] = hasGnuTime ? [GNU_TIME, "-f", "%M", "-o", memory, ...command] : command;
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 28 });
  const ms = performance.now() - start;
  if (status !== 0) throw new Error(`${command.join(" ")} failed:\n${stderr}`);
  return { ms, megabytes: hasGnuTime ? Number(readFileSync(memory, "utf8")) / 1024 : NaN };
}

/** With an empty cache. */
export function timeStorykiln(...args: string[]): Run {
  using cache = tempFolder();
  return timeProcess([Deno.execPath(), "run", "-A", "src/cli/main.ts", ...args], {
    env: { STORYKILN_CACHE: cache.path },
  });
}

/** The path of a workload beside the checkout. */
export function workload(path: string): string {
  if (!existsSync(join(SHARED, path))) throw new Unavailable(`../shared/${path} is missing.`);
  return join(SHARED, path);
}

export function generate(generator: string, ...args: (string | number)[]): void {
  timeProcess([Deno.execPath(), "run", "-A", "--no-config", workload(`bench/${generator}`), ...args.map(String)]);
}

/** The `node_modules` of `STORYKILN_PEERS`, if it holds these packages. */
export function peerModules(...packages: string[]): string | undefined {
  const modules = process.env.STORYKILN_PEERS && join(process.env.STORYKILN_PEERS, "node_modules");
  return modules && packages.every((name) => existsSync(join(modules, name))) ? modules : undefined;
}
