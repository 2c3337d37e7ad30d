/** Writes docs/commands.md from the command table. Run it with `deno task docs`. */
import { writeFileSync } from "node:fs";
import { COMMAND_GROUPS } from "../src/engine/commands/mod.ts";
import { parseParam, usageOf } from "../src/script/signature.ts";

export const REFERENCE_FILE = new URL("../docs/commands.md", import.meta.url);

export function commandReference(): string {
  const sections = COMMAND_GROUPS.flatMap(({ title, commands }) => {
    const items = Object.entries(commands)
      .filter(([keyword]) => !keyword.startsWith("#"))
      .map(([keyword, { params, doc }]) => `- \`${usageOf(keyword, params.map(parseParam))}\`: ${doc}\n`);
    return items.length > 0 ? [`## ${title}\n\n${items.join("")}`] : [];
  });
  return [
    "# Commands\n",
    "Arguments in brackets are optional. [Scripts](scripts.md) explains the syntax, `if` and `choice`.\n" +
    "`deno task docs` writes this page from the command table.\n",
    ...sections,
  ].join("\n");
}

if (import.meta.main) writeFileSync(REFERENCE_FILE, commandReference());
