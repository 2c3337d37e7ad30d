import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import process from "node:process";
import { cac } from "cac";
import { ContentError } from "../build/source/diagnostics.ts";
import { printDiagnostics } from "../build/source/print_diagnostics.ts";
import { didYouMean } from "../build/source/suggest.ts";
import { markAsText, optionValue, typedIn, unmark } from "./support/arguments.ts";
import { type Command, COMMANDS, OPTIONS } from "./commands.ts";
import { defaultGame } from "./support/default_game.ts";
import { requireFolder, UsageError } from "./support/usage.ts";

/** The names of the arguments in a usage such as `translate <locale> [dir]`. */
function argumentsOf(usage: string): string[] {
  return usage.split(" ").slice(1).map((placeholder) => placeholder.slice(1, -1));
}

async function run([usage, , names, load]: Command, args: readonly string[], given: Record<string, unknown>) {
  const leading = argumentsOf(usage).slice(0, -1);
  const target: string | undefined = args[leading.length];
  // A path means what it meant where it was typed. The default game is that of the working folder.
  const path = unmark(target ?? (usage.endsWith("[dir]") ? defaultGame() : "."));
  const origin = typedIn(target && path);
  if (target !== undefined) process.chdir(origin);
  const options: Record<string, unknown> = { implicitTarget: target === undefined };
  leading.forEach((name, index) => options[name] = unmark(args[index]));
  for (const name of names) {
    // `--no-objects` arrives, and is handed on, as `objects: false`.
    const key = name.replace(/^no-/, "");
    if (given[key] === undefined) continue;
    const placeholder = OPTIONS[name][0].slice(1, -1);
    const value = placeholder ? optionValue(`--${name}`, placeholder, given[key]) : Boolean(given[key]);
    const isPath = placeholder === "file" || placeholder === "dir";
    options[key] = isPath && origin !== process.cwd() ? resolve(origin, String(value)) : value;
  }
  if (target !== undefined && usage.endsWith("[dir]")) requireFolder(path);
  return await (await load()).default(path, options as never);
}

async function main(args: string[]): Promise<number> {
  const cli = cac("storykiln").option("-v, --version", "Print the version").help();
  for (const command of COMMANDS) {
    const [usage, summary, names] = command;
    const entry = cli.command(usage, summary).action(() => run(command, cli.args, cli.options));
    for (const name of names) entry.option(`--${name} ${OPTIONS[name][0]}`.trim(), OPTIONS[name][1]);
    // The help would say "(default: true)" of a `--no-` flag, which reads as the opposite of what holds.
    for (const option of entry.options) if (option.negated) option.config.default = undefined;
  }
  cli.parse(["", "", ...args.map(markAsText)], { run: false });
  if (cli.options.help) return 0;
  if (cli.options.version) {
    const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
    console.log(`storykiln ${version}`);
    return 0;
  }
  if (!cli.matchedCommand) {
    const names = cli.commands.map(({ name }) => name);
    const [name] = cli.args;
    const fault = name ? `There is no command "${name}".${didYouMean(name, names)}` : "Give a command.";
    throw new UsageError(`${fault} The commands are ${names.join(", ")}.`);
  }
  const extra = [...cli.args.slice(cli.matchedCommand.args.length), ...cli.options["--"]];
  if (extra.length > 0) throw new UsageError(`Unexpected argument "${extra[0]}".`);
  return await cli.runMatchedCommand();
}

/** Shows a fault of the call or of the content. Anything else is a fault of Storykiln, and keeps its stack. */
function explain(error: unknown): number {
  if (error instanceof ContentError) {
    printDiagnostics([{ ...error.at, severity: "error", code: error.code, message: error.message }]);
    return 1;
  }
  if (error instanceof UsageError || (error instanceof Error && error.name === "CACError")) {
    console.error(`storykiln: ${unmark(error.message)}`);
    return 2;
  }
  // The reader has seen enough, as in `storykiln play | head`.
  if ((error as { code?: string } | undefined)?.code === "EPIPE") return 0;
  throw error;
}

process.stdout.on("error", (error) => process.exit(explain(error)));
process.exitCode = await main(process.argv.slice(2)).catch(explain);
