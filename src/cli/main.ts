import { resolve } from "node:path";
import process from "node:process";
import { cac } from "cac";
import { ContentError } from "../content/diagnostics.ts";
import { printDiagnostics } from "../content/print_diagnostics.ts";
import { didYouMean } from "../content/suggest.ts";
import { markAsText, optionValue, typedIn, unmark } from "./arguments.ts";
import { requireFolder, UsageError } from "./usage.ts";

/** Each command declares the type of its own options. */
type Run = (target: string, options: never) => Promise<number> | number;
type Command = [usage: string, summary: string, options: (keyof typeof OPTIONS)[], () => Promise<{ default: Run }>];

const OPTIONS = {
  answers: ["<file>", "Take the player's answers from a JSON file"],
  dest: ["<dir>", "Where to write the site (default: _site)"],
  host: ["<address>", "The address to listen on (default: 127.0.0.1)"],
  json: ["", "Print the result as JSON"],
  lenient: ["", "Make errors warnings, and skip the faulty lines"],
  "no-objects": ["", "Leave out the object layers"],
  out: ["<file>", "The file to write: .tmx or .tmj for a map, .png for a picture"],
  port: ["<n>", "The port to listen on (default: the first free one from 3000)"],
  report: ["", "List how often each rule matched"],
  rules: ["<file>", "The rules file (default: rules.txt beside the map, else the project's)"],
  seed: ["<n>", "The seed of the random generator"],
  strict: ["", "Make warnings errors"],
  zip: ["<file>", "Also pack the site into a ZIP file, as itch.io takes it"],
} as const;

const STRICTNESS = ["strict", "lenient"] as const;

const COMMANDS: Command[] = [
  ["build [dir]", "Write the site", ["dest", "zip", ...STRICTNESS], () => import("./build.ts")],
  ["serve [dir]", "Build, watch and reload", ["port", "host", ...STRICTNESS], () => import("./serve.ts")],
  ["check [dir]", "Report the mistakes in a game", ["json", ...STRICTNESS], () => import("./check.ts")],
  ["play [dir]", "Play in the terminal", ["answers", "seed", "json", ...STRICTNESS], () => import("./play.ts")],
  [
    "automap <map>",
    "Apply automapping rules to a map",
    ["out", "rules", "seed", "report"],
    () => import("./automap.ts"),
  ],
  ["render <map>", "Draw a map as a PNG picture", ["out", "no-objects"], () => import("./render.ts")],
  ["inspect <map>", "Print a map or a world as JSON, with all it inherits", ["strict"], () => import("./inspect.ts")],
];

async function run([usage, , names, load]: Command, target: string | undefined, given: Record<string, unknown>) {
  // A path means what it meant where it was typed. The default game is that of the working folder.
  const path = unmark(target ?? "content");
  const origin = typedIn(target && path);
  if (target !== undefined) process.chdir(origin);
  const options: Record<string, unknown> = { implicitTarget: target === undefined };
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
  const cli = cac("storykiln").help();
  for (const command of COMMANDS) {
    const [usage, summary, names] = command;
    const entry = cli.command(usage, summary).action((target, options) => run(command, target, options));
    for (const name of names) entry.option(`--${name} ${OPTIONS[name][0]}`.trim(), OPTIONS[name][1]);
    // The help would say "(default: true)" of a `--no-` flag, which reads as the opposite of what holds.
    for (const option of entry.options) if (option.negated) option.config.default = undefined;
  }
  cli.parse(["", "", ...args.map(markAsText)], { run: false });
  if (cli.options.help) return 0;
  if (!cli.matchedCommand) {
    const names = cli.commands.map(({ name }) => name);
    const [name] = cli.args;
    const fault = name ? `There is no command "${name}".${didYouMean(name, names)}` : "Give a command.";
    throw new UsageError(`${fault} The commands are ${names.join(", ")}.`);
  }
  const extra = [...cli.args.slice(1), ...cli.options["--"]];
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
