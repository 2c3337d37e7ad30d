/** The command line's commands and options. */

/** By name: the placeholder of its value, if it takes one, and its help. `<n>` is a whole number. */
export const OPTIONS = {
  answers: ["<file>", "Take the player's answers from a JSON file"],
  clientProcessId: ["<n>", "Accepted from editors, and ignored"],
  dest: ["<dir>", "Where to write the site (default: _site)"],
  host: ["<address>", "The address to listen on (default: 127.0.0.1)"],
  json: ["", "Print the result as JSON"],
  lenient: ["", "Make errors warnings, and skip the faulty lines"],
  load: ["<file>", "Go on from a save, or from the newest one in a player's export"],
  locale: ["<locale>", "The language to play in"],
  "no-objects": ["", "Leave out the object layers"],
  out: ["<file>", "The file to write, whose extension chooses the format"],
  port: ["<n>", "The port to listen on (default: the first free one from 3000)"],
  report: ["", "List how often each rule matched"],
  rules: ["<file>", "The rules file (default: rules.txt beside the map, else the project's)"],
  save: ["<file>", "Write a save when the answers run out"],
  seconds: ["<n>", "How long the playtest may take (default: 60)"],
  seed: ["<n>", "The seed of the random generator"],
  since: ["<old>", "Also report what the update from a git revision or a game folder does to saves"],
  stdio: ["", "Talk over standard input and output, as it always does"],
  steps: ["<n>", "How many answers the playtest may try (default: 200000)"],
  strict: ["", "Make warnings errors"],
  template: ["<kind>", "What to start from: story (the default), ascii or tiled"],
  walkthroughs: ["", "Run only the walkthroughs"],
  zip: ["<file>", "Also pack the site into a ZIP file, as itch.io takes it"],
} as const;

/** Gets the last argument of the usage, which is a path. Earlier ones are among the options, under their names. */
type Run = (target: string, options: never) => Promise<number> | number;

export type Command = [
  usage: string,
  summary: string,
  options: (keyof typeof OPTIONS)[],
  load: () => Promise<{ default: Run }>,
];

const STRICTNESS = ["strict", "lenient"] as const;
const BUDGET = ["steps", "seconds"] as const;

// deno-fmt-ignore
export const COMMANDS: Command[] = [
  ["new <dir>", "Start a game", ["template"], () => import("./new.ts")],
  ["serve [dir]", "Serve the game, and update it as you edit", ["port", "host", ...STRICTNESS], () => import("./serve.ts")],
  ["build [dir]", "Write the site", ["dest", "zip", ...STRICTNESS], () => import("./build.ts")],
  ["check [dir]", "Report the mistakes in a game", ["since", "json", ...STRICTNESS], () => import("./check.ts")],
  ["play [dir]", "Play in the terminal", ["answers", "load", "save", "seed", "locale", "json", ...STRICTNESS], () => import("./play.ts")],
  ["playtest [dir]", "Explore the routes of a game, and run its walkthroughs", ["json", ...BUDGET, "walkthroughs", ...STRICTNESS], () => import("./playtest.ts")],
  ["graph [dir]", "Draw the story as a picture, and count its words", ["out", ...BUDGET, ...STRICTNESS], () => import("./graph.ts")],
  ["translate <locale> [dir]", "Write or update locales/LOCALE.po", [...STRICTNESS], () => import("./translate.ts")],
  ["automap <map>", "Apply automapping rules to a map", ["out", "rules", "seed", "report"], () => import("./automap.ts")],
  ["render <map>", "Draw a map as a PNG picture", ["out", "no-objects"], () => import("./render.ts")],
  ["inspect <map>", "Print a map or a world as JSON, with all it inherits", ["strict"], () => import("./inspect.ts")],
  ["run <file>", "Run a Wren program, and print its output", ["seed"], () => import("./run.ts")],
  ["lsp", "Serve an editor, over standard input and output", ["stdio", "clientProcessId"], () => import("./lsp.ts")],
];
