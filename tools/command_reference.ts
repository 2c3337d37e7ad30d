/** Writes docs/commands.md from the command table. Run it with `deno task docs`. */
import { writeFileSync } from "node:fs";
import { COMMAND_GROUPS } from "../src/engine/commands/mod.ts";
import { parseParam, usageOf } from "../src/build/script/signature.ts";
import { contentsOf } from "./headings.ts";

export const REFERENCE_FILE = new URL("../docs/commands.md", import.meta.url);

/** The table has these in the order of their files' names. On the page each builds on the one before. */
const LAST_GROUPS = ["Stage", "Text modes", "Maps", "Cutscenes", "Cells"];

export function commandReference(): string {
  const sections = COMMAND_GROUPS.map(({ title, commands }) => ({
    title,
    items: Object.entries(commands)
      .filter(([keyword]) => !keyword.startsWith("#"))
      .map(([keyword, { params, doc }]) => `- \`${usageOf(keyword, params.map(parseParam))}\`: ${doc}\n`),
  }))
    .filter(({ items }) => items.length > 0)
    .sort((a, b) => LAST_GROUPS.indexOf(a.title) - LAST_GROUPS.indexOf(b.title));
  return [
    "# Commands\n",
    "Arguments in brackets are optional. [Scripts](scripts.md) explains the syntax, `if` and `choice`.\n" +
    "`deno task docs` writes this page from the command table.\n",
    contentsOf(sections.map(({ title }) => title)),
    ...sections.map(({ title, items }) => `## ${title}\n\n${items.join("")}`),
  ].join("\n");
}

if (import.meta.main) writeFileSync(REFERENCE_FILE, commandReference());
