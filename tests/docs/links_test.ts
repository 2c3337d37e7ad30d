import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { anchorOf } from "../../tools/headings.ts";
import { PROJECT } from "../support/files.ts";
import { PAGES, tokensOf } from "./manual.ts";

function anchorsOf(page: string) {
  const tokens = tokensOf(page);
  return tokens.filter((_, index) => tokens[index - 1]?.type === "heading_open")
    .map(({ children }) => anchorOf(children!.map(({ content }) => content).join("")));
}

/** Links and pictures inside the project, as paths from its root. */
function linksOf(page: string) {
  return tokensOf(page).flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet("href") ?? token.attrGet("src") ?? [])
    .map(String)
    .filter((address) => !address.startsWith("https://"))
    .map((address) => address.startsWith("#") ? page + address : posix.join(posix.dirname(page), address));
}

const ANCHORS = new Map(PAGES.map((page) => [page, anchorsOf(page)]));

function leadsNowhere(link: string) {
  const [path, anchor] = link.split("#");
  return !existsSync(join(PROJECT, path)) || (anchor !== undefined && !ANCHORS.get(path)?.includes(anchor));
}

Deno.test("every link of the manual leads to a file, and to a heading of it", () => {
  assert.deepEqual(PAGES.flatMap((page) => linksOf(page).filter(leadsNowhere).map((link) => `${page}: ${link}`)), []);
});

Deno.test("the README leads to every page", () => {
  const links = linksOf("README.md");
  assert.deepEqual(PAGES.filter((page) => !links.includes(page)), ["README.md"]);
});

Deno.test("every page that a source file names exists", () => {
  const sources = ["bench", "bin", "content", "plugins", "src", "templates", "tests", "tools"].flatMap((folder) =>
    readdirSync(join(PROJECT, folder), { recursive: true, encoding: "utf8" }).map((path) => join(folder, path))
  ).filter((path) => /\.(tsx?|js|md|css|ya?ml|narrat|txt)$/.test(path));
  const broken = [...sources, "package.json", "deno.json"].flatMap((path) => {
    const links = readFileSync(join(PROJECT, path), "utf8").match(/\bdocs\/\w+\.md(#[\w-]+)?/g) ?? [];
    return links.filter(leadsNowhere).map((link) => `${path}: ${link}`);
  });
  assert.deepEqual(broken, []);
});
