/** Copies a folder out of a git revision. It only reads the repository, and touches neither work tree nor index. */
import type { Buffer } from "node:buffer";
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { isWithin } from "../../build/source/layout/paths.ts";
import { UsageError } from "../support/usage.ts";

/** These are large, and their content has no bearing on a save. */
const MEDIA = /\.(mp3|ogg|oga|opus|wav|flac|m4a|aac|mp4|webm|mov|psd|kra|blend|zip)$/i;
const SYMBOLIC_LINK = "120000";

function git(cwd: string, args: string[], input?: string): { ok: boolean; bytes: Buffer; text: string; error: string } {
  const { status, stdout, stderr, error } = spawnSync("git", args, { cwd, input, maxBuffer: Infinity });
  if (error) throw new UsageError(`--since needs git to read a revision, and git cannot be run: ${error.message}.`);
  return {
    ok: status === 0,
    bytes: stdout,
    get text(): string {
      return stdout.toString().trim();
    },
    error: stderr.toString().trim().split("\n")[0],
  };
}

/** Gives the commit of a revision in the repository around `folder`. */
export function findRevision(folder: string, name: string): string {
  const repository = git(folder, ["rev-parse", "--show-toplevel"]);
  if (!repository.ok) {
    throw new UsageError(`"${name}" is no game folder, and the game is in no git repository (${repository.error}).`);
  }
  // A name with a dash in front would be taken for an option.
  const found = name.startsWith("-")
    ? undefined
    : git(folder, ["rev-parse", "--verify", "--quiet", `${name}^{commit}`]);
  if (found?.ok) return found.text;
  const isShallow = git(folder, ["rev-parse", "--is-shallow-repository"]).text === "true";
  const advice = isShallow
    ? ' This clone is shallow: run "git fetch --unshallow --tags", or give actions/checkout "fetch-depth: 0".'
    : "";
  throw new UsageError(`"${name}" is neither a game folder nor a revision of this git repository.${advice}`);
}

/** Writes the old version of `folder` into the empty folder `scratch`, and gives its path there. */
export function copyRevision(commit: string, folder: string, scratch: string): string {
  const steps = git(folder, ["rev-parse", "--show-prefix"]).text.split("/").filter(Boolean);
  const copy = join(scratch, ...steps);
  mkdirSync(copy, { recursive: true });
  // In a folder of the work tree, git lists that folder alone, with paths from it.
  const files = succeeded(git(folder, ["ls-tree", "-r", "-z", commit])).toString().split("\0").flatMap((entry) => {
    const [, mode, id, path] = entry.match(/^(\d+) blob (\w+)\t(.*)$/s) ?? [];
    return id && !/(^|\/)node_modules\//.test(path) && isWithin(join(copy, path), copy) ? { mode, id, path } : [];
  });
  const wanted = files.filter(({ path }) => !MEDIA.test(path));
  const contents = readBlobs(folder, wanted.map(({ id }) => id));
  for (const { path } of files) mkdirSync(dirname(join(copy, path)), { recursive: true });
  for (const { mode, id, path } of files) {
    if (mode !== SYMBOLIC_LINK) writeFileSync(join(copy, path), contents.get(id) ?? "");
  }
  for (const { mode, id, path } of files) if (mode === SYMBOLIC_LINK) link(String(contents.get(id)), join(copy, path));
  // The game may use packages, tilesets or modules from around its folder. For those, today's have to do.
  link(join(folder, "node_modules"), join(copy, "node_modules"));
  steps.forEach((_, depth) => {
    const up = Array(depth + 1).fill("..");
    for (const name of readdirSync(join(folder, ...up))) {
      if (name !== ".git") link(join(folder, ...up, name), join(copy, ...up, name));
    }
  });
  return copy;
}

function succeeded({ ok, bytes, error }: ReturnType<typeof git>): Buffer {
  if (ok) return bytes;
  throw new UsageError(`git cannot read the old game: ${error}`);
}

function readBlobs(folder: string, ids: string[]): Map<string, Buffer> {
  const output = succeeded(git(folder, ["cat-file", "--batch"], ids.map((id) => `${id}\n`).join("")));
  let at = 0;
  return new Map(ids.map((id) => {
    // Each blob follows a line of its id, its type and its size.
    const start = output.indexOf("\n", at) + 1;
    const size = Number(output.toString("latin1", at, start).split(" ")[2]);
    if (Number.isNaN(size)) throw new UsageError(`git cannot read the old game: this clone lacks the object ${id}.`);
    at = start + size + 1;
    return [id, output.subarray(start, start + size)];
  }));
}

function link(target: string, path: string): void {
  try {
    if (!existsSync(path)) symlinkSync(target, path, "junction");
  } catch {
    // Windows may refuse a link. The old game is built leniently, and does without that file.
  }
}
