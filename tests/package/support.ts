import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { text } from "node:stream/consumers";
import { PROJECT } from "../support/files.ts";

/** The last three are for git's own scripts. */
const TOOLS = ["node", "npm", "npx", "git", "sh", "basename", "sed", "uname"];

/** The clone is made from the working tree, so that changes are tested before they are committed. */
const LEFT_OUT = [".git", "_cache", "_site", "dist", "node_modules", "tests"];

/** A machine with Node and git but no Deno, whose files lie in `home`. */
export function nodeOnlyMachine(home: string) {
  const bin = join(home, "bin");
  mkdirSync(bin);
  // Deno's own folder may hold a stand-in for Node.
  const folders = process.env.PATH!.split(delimiter).filter((folder) => !folder.includes("node_compat_bin"));
  for (const tool of TOOLS) {
    symlinkSync(folders.map((folder) => join(folder, tool)).find(existsSync)!, join(bin, tool));
  }
  const outer = Object.entries(process.env).filter(([name]) =>
    !/^(npm_config_(call|package|yes)|DENO_.*)$/i.test(name)
  );
  const env = {
    ...Object.fromEntries(outer),
    PATH: bin,
    NO_COLOR: "1",
    DENO_DIR: join(home, "deno"),
    npm_config_prefer_offline: "true",
    npm_config_audit: "false",
  };
  const start = (cwd: string, [command, ...args]: string[]) => spawn(join(bin, command), args, { cwd, env });

  async function run(cwd: string, command: string[], input = "") {
    const child = start(cwd, command);
    child.stdin.end(input);
    const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
    return { code, stdout, stderr };
  }

  /** Gives the standard output of a command that must succeed. */
  async function succeed(cwd: string, command: string[], input = "") {
    const { code, stdout, stderr } = await run(cwd, command, input);
    assert.equal(code, 0, `${command.join(" ")}\n${stdout}${stderr}`);
    return stdout;
  }

  async function clone(to: string) {
    const paths = readdirSync(PROJECT).filter((path) => !LEFT_OUT.includes(path));
    for (const path of paths) cpSync(join(PROJECT, path), join(to, path), { recursive: true });
    const author = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
    for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "All"]]) {
      await succeed(to, ["git", ...args]);
    }
  }

  return { start, run, succeed, clone };
}
