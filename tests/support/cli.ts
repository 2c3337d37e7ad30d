import { join } from "node:path";
import { PROJECT } from "./files.ts";

/** Runs the real command line, as an author would. */
export async function storykiln(args: string[], { cwd = PROJECT, input = "", project = PROJECT } = {}) {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", "--config", join(project, "deno.json"), join(project, "src/cli/main.ts"), ...args],
    cwd,
    env: { NO_COLOR: "1" },
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const writer = child.stdin.getWriter();
  if (input) await writer.write(new TextEncoder().encode(input));
  await writer.close();
  const { code, stdout, stderr } = await child.output();
  return { code, stdout: new TextDecoder().decode(stdout), stderr: new TextDecoder().decode(stderr) };
}
