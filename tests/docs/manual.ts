/** The pages of the manual, and the fenced blocks in them. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { PROJECT } from "../support/files.ts";

export const PAGES = [
  "README.md",
  ...readdirSync(join(PROJECT, "docs")).filter((name) => name.endsWith(".md")).sort().map((name) => `docs/${name}`),
];

export const TUTORIAL = "docs/tutorial.md";

export const readPage = (page: string) => readFileSync(join(PROJECT, page), "utf8");

export const tokensOf = (page: string) => new MarkdownIt({ html: true }).parse(readPage(page), {});

export interface Block {
  /** The page and line, for a failure's message. */
  at: string;
  kind: string;
  /** The file that the example is. */
  path?: string;
  text: string;
}

/** A comment that holds only a path, on the first line, or on the first line of front matter. */
const PATH_COMMENT = /^(?:---\n)?(?:\/\/|#|\/\*|<!--) ([\w./-]+\.\w+)(?: \*\/| -->)?\n/;

/** JSON has no comments, so its path follows the kind: "```json answers.json". */
export function blocksOf(page: string): Block[] {
  return tokensOf(page).filter(({ type }) => type === "fence" || type === "code_block").map((token) => {
    const [kind, path = PATH_COMMENT.exec(token.content)?.[1]] = token.info.split(" ");
    return { at: `${page}:${token.map![0] + 1}`, kind, path, text: token.content };
  });
}

/** The text of the one example of a page that is this file. */
export function example(page: string, path: string) {
  const found = blocksOf(page).filter((block) => block.path === path);
  if (found.length !== 1) throw new Error(`${page} has ${found.length} examples of ${path}.`);
  return found[0].text;
}

/** The commands of a shell block as words. In a `console` block they follow a `$`, and the rest is their output. */
export function commandsOf({ kind, text }: Block) {
  const lines = text.trim().split("\n");
  const commands = kind === "console" ? lines.filter((line) => line.startsWith("$ ")) : kind === "sh" ? lines : [];
  return commands.map((line) => line.replace(/^\$ |(^|\s+)#.*/g, "").split(/\s+/));
}

/** What a command passes to Storykiln, if it is one of the ways to start it. */
export function storykilnArgs(words: string[]) {
  return /^(?:npx(?: --yes --package \S+)?|deno task) storykiln (.*)/.exec(words.join(" "))?.[1].split(" ");
}
