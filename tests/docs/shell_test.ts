import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { COMMANDS, OPTIONS } from "../../src/cli/commands.ts";
import { TEMPLATES } from "../../src/cli/starter/files.ts";
import { PROJECT } from "../support/files.ts";
import { blocksOf, commandsOf, PAGES, readPage, storykilnArgs } from "./manual.ts";

const read = (path: string) => readFileSync(join(PROJECT, path), "utf8");
const { tasks } = JSON.parse(read("deno.json"));
const { name, version, optionalDependencies } = JSON.parse(read("package.json"));

function checkStorykiln([command, ...rest]: string[]) {
  const [usage, , options] = COMMANDS.find(([usage]) => usage.split(" ")[0] === command) ?? assert.fail("No command.");
  let given = 0;
  while (rest.length > 0) {
    const word = rest.shift()!;
    if (!word.startsWith("-")) given++;
    else {
      const option = options.find((option) => word === `--${option}`) ?? assert.fail(`No option ${word}.`);
      const value = OPTIONS[option][0] && (rest.shift() ?? assert.fail(`${word} needs a value.`));
      if (option === "template") assert.ok([...TEMPLATES, "KIND"].includes(value), `No template ${value}.`);
    }
  }
  const least = usage.split("<").length - 1;
  assert.ok(given >= least && given < usage.split(" ").length, `The usage is "${usage}".`);
}

function checkDeno([verb, ...rest]: string[]) {
  if (verb !== "task") {
    assert.match(verb, /^(run|test)$/);
    return assert.ok(existsSync(join(PROJECT, rest.find((word) => !word.startsWith("-"))!)), "No such file.");
  }
  const [task, ...args] = rest;
  assert.ok(task in tasks, "No such task.");
  if (task === "build" || task === "serve") return checkStorykiln(rest);
  // Any other task must know its arguments by name.
  for (const word of args) assert.ok(read(/\S+\.ts/.exec(tasks[task])![0]).includes(word), `No argument ${word}.`);
}

function check(words: string[]) {
  for (const word of words) if (word.endsWith(".tgz")) assert.equal(word, `./${name}-${version}.tgz`);
  const [program, ...args] = words.slice(words.findIndex((word) => !/^[A-Z_]+=/.test(word)));
  const own = storykilnArgs([program, ...args]);
  if (own) checkStorykiln(own);
  else if (program === "deno") checkDeno(args);
  else if (program === "npx") {
    assert.deepEqual(args.slice(0, 2), ["-y", `deno@${optionalDependencies.deno}`]);
    checkDeno(args.slice(2));
  } else assert.match(`${program} ${args[0]}`, /^(cd \S+|npm (install|pack|test))$/);
}

function faultsIn(commands: string[][], at: string) {
  return commands.flatMap((words) => {
    try {
      check(words);
      return [];
    } catch (error) {
      return [`${at}: ${words.join(" ")}: ${(error as Error).message}`];
    }
  });
}

Deno.test("every shell example names real commands, tasks and options", () => {
  const blocks = [...PAGES, "templates/project/README.md"].flatMap(blocksOf);
  assert.deepEqual(blocks.flatMap((block) => faultsIn(commandsOf(block), block.at)), []);
  const wrong = ["npx storykiln biuld", "npx storykiln check --zip a", "npx storykiln new", "deno task tset", "make"];
  assert.equal(faultsIn(wrong.map((line) => line.split(" ")), "").length, wrong.length);
});

Deno.test("the table of tools has every command, with its real arguments", () => {
  const rows = [...readPage("docs/tools.md").split("\n## ")[0].matchAll(/^\| `(.*?)`/gm)]
    .map(([, usage]) => usage.replace(/[[\]]/g, "").split(" "));
  assert.deepEqual(rows.map(([command]) => command).sort(), COMMANDS.map(([usage]) => usage.split(" ")[0]).sort());
  assert.deepEqual(faultsIn(rows.map((words) => ["npx", "storykiln", ...words]), "docs/tools.md"), []);
});
