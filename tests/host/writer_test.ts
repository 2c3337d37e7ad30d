import assert from "node:assert/strict";
import { existsSync, lstatSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ownFiles, writeSite } from "../../src/host/writer.ts";
import { RECORD_FILE } from "../../src/build/source/layout/paths.ts";
import { guardGameFolder } from "../../src/build/publish/destination.ts";
import { tempFolder, writeFiles } from "../support/files.ts";
import { readTree } from "../support/site.ts";

const write = (dest: string, files: Record<string, string>) =>
  writeSite(dest, new Map(Object.entries(files)), ownFiles(dest));

function siteIn(dest: string): Record<string, string> {
  const { [RECORD_FILE]: _, ...files } = readTree(dest);
  return files;
}

Deno.test("a new site replaces the old one, also where a file and a folder trade names", () => {
  using out = tempFolder();
  write(out.path, { "same": "s", "index.html": "1", "old/deep/a.png": "a", "x": "file", "y/z": "z" });
  write(out.path, { "same": "s", "index.html": "2", "x/z": "z", "y": "file" });
  assert.deepEqual(siteIn(out.path), { "same": "s", "index.html": "2", "x/z": "z", "y": "file" });
  assert.equal(existsSync(join(out.path, "old")), false);
});

Deno.test("a folder with files of someone else is refused, also if they came after a build", () => {
  using other = tempFolder({ "index.html": "mine", "thesis.txt": "mine" });
  assert.throws(() => ownFiles(other.path), /it holds ".*" and 1 more, which Storykiln did not write/);
  using out = tempFolder();
  write(out.path, { "assets/a.png": "a" });
  writeFiles(out.path, { "assets/mine.png": "mine" });
  assert.throws(() => ownFiles(out.path), /it holds "assets\/mine.png", which Storykiln did not write/);
});

Deno.test("a file manager's litter is no reason to refuse, and stays", () => {
  using out = tempFolder({ ".DS_Store": "x" });
  write(out.path, { "index.html": "1" });
  assert.deepEqual(siteIn(out.path), { ".DS_Store": "x", "index.html": "1" });
});

Deno.test("a link inside the destination is refused, and a link to the destination is followed", () => {
  using folder = tempFolder({ "precious/a.png": "a" });
  const [real, link] = [join(folder.path, "real"), join(folder.path, "link")];
  mkdirSync(real);
  symlinkSync(real, link);
  write(link, { "index.html": "1" });
  assert.ok(lstatSync(link).isSymbolicLink());
  assert.deepEqual(siteIn(real), { "index.html": "1" });
  symlinkSync(join(folder.path, "precious"), join(real, "assets"));
  assert.throws(() => ownFiles(real), /it holds "assets"/);
});

Deno.test("a destination that is a file, or lies under one, is refused", () => {
  using folder = tempFolder({ "file": "x" });
  assert.throws(() => write(join(folder.path, "file"), { a: "a" }), /it is a file/);
  assert.throws(() => write(join(folder.path, "file/under"), { a: "a" }), /Cannot write the site to .*file\/under/);
});

Deno.test("a write that fails half way leaves the previous site whole", () => {
  using out = tempFolder();
  write(out.path, { "index.html": "1" });
  const before = readTree(out.path);
  assert.throws(() => write(out.path, { "index.html": "2", ["x".repeat(300)]: "x" }), /Cannot write the site/);
  assert.throws(() => write(out.path, { "index.html": "2", "../x": "x" }), /would lie outside it/);
  assert.deepEqual(readTree(out.path), before);
});

Deno.test("the game's folder, those above it and its source folders are no destination, by any name", () => {
  using folder = tempFolder({ "game/public/a.png": "a" });
  const game = join(folder.path, "game");
  symlinkSync(game, join(folder.path, "link"));
  for (const dest of ["game", ".", "game/public/..", "link"]) {
    assert.throws(() => guardGameFolder(join(folder.path, dest), game), /it holds the game/, dest);
  }
  for (const dest of ["game/public", "game/public/new", "link/public/new/deep"]) {
    assert.throws(() => guardGameFolder(join(folder.path, dest), game), /the game's public\/ folder is there/, dest);
  }
  for (const dest of ["game/_site", "game-site", "..game"]) guardGameFolder(join(folder.path, dest), game);
});
