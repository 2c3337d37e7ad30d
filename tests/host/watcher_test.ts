import assert from "node:assert/strict";
import { mkdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isWithin, realPath, slashPath } from "../../src/build/source/layout/paths.ts";
import { Watcher } from "../../src/host/watcher.ts";
import { tempFolder, writeFiles } from "../support/files.ts";

/** A watcher and its temporary folder. A change that is never reported closes the watcher, which fails the test. */
function watching(files: Record<string, string>, roots = ["."], accepts?: (path: string) => boolean) {
  const folder = tempFolder(files);
  const root = realPath(folder.path);
  const watcher = new Watcher(accepts);
  for (const path of roots) watcher.add(join(root, path));
  const patience = setTimeout(() => watcher.close(), 30_000);

  /** Returns every path that is reported up to the batch that holds `path`. */
  async function until(path: string) {
    const heard = new Set<string>();
    while (!heard.has(path)) {
      const paths = await watcher.next();
      assert.ok(paths, `"${path}" was not reported, only: ${[...heard]}`);
      for (const changed of paths) heard.add(slashPath(root, changed));
    }
    return [...heard].sort();
  }

  return {
    root,
    watcher,
    until,
    /** Writes a file, and expects that to be reported. */
    edit(path: string) {
      writeFiles(root, { [path]: "edited" });
      return until(path);
    },
    [Symbol.dispose]() {
      clearTimeout(patience);
      watcher.close();
      folder[Symbol.dispose]();
    },
  };
}

Deno.test("a change is reported at any depth", async () => {
  using site = watching({ "a.md": "a", "scripts/act/one/a.narrat": "a" });
  assert.deepEqual(await site.edit("a.md"), ["a.md"]);
  assert.ok((await site.edit("scripts/act/one/a.narrat")).includes("scripts/act/one/a.narrat"));
});

Deno.test("a save that first empties its file is reported together with the rest of the save", async () => {
  using site = watching({ "a.md": "a", "b.md": "b" });
  // The test moves the clock, so that a slow machine cannot end the wait early.
  const { now } = performance;
  let time = 0;
  performance.now = () => time;
  try {
    writeFiles(site.root, { "a.md": "" });
    let batch: string[] | undefined;
    const reported = site.watcher.next().then((paths) => batch = paths);
    await sleep(100);
    time += 50;
    await sleep(100);
    assert.equal(batch, undefined);
    writeFiles(site.root, { "b.md": "edited", "a.md": "edited" });
    const clock = setInterval(() => time++, 20);
    await reported.finally(() => clearInterval(clock));
    assert.deepEqual(batch!.sort(), ["a.md", "b.md"].map((name) => join(site.root, name)));
  } finally {
    performance.now = now;
  }
});

Deno.test("changes that never stop are still reported", async () => {
  using site = watching({ "a.md": "a" });
  const writer = setInterval(() => writeFiles(site.root, { "a.md": "" }), 5);
  assert.deepEqual(await site.until("a.md").finally(() => clearInterval(writer)), ["a.md"]);
});

Deno.test("packages, hidden files, backups and what the caller refuses are not reported", async () => {
  const ignored = ["node_modules/a/a.js", "game/node_modules/a.js", ".git/HEAD", "game/.a.swp", "a.md~", "out/a.html"];
  const files = Object.fromEntries([...ignored, "game/a.md"].map((path) => [path, "a"]));
  using site = watching(files, ["."], (path) => !/[\\/]out($|[\\/])/.test(path));
  writeFiles(site.root, files);
  assert.deepEqual(await site.until("game/a.md"), ["game/a.md"]);
});

Deno.test("no watch of the system includes node_modules, at any depth, and none overlaps another", async () => {
  const { watchFs } = Deno;
  const opened: [folder: string, recursive: boolean][] = [];
  Deno.watchFs = (folder, options) => {
    opened.push([folder as string, options!.recursive]);
    return watchFs(folder, options);
  };
  try {
    const packages = ["node_modules/a", "games/cave/node_modules/a"];
    const files = [...packages, "games/cave/scripts/act", "games/sea/scripts"].map((path) => [`${path}/a`, "a"]);
    using site = watching(Object.fromEntries(files), [".", "games/sea", "games/cave"]);
    const watchesOf = (path: string) =>
      opened.filter(([folder, recursive]) =>
        recursive ? isWithin(join(site.root, path), folder) : join(site.root, path) === folder
      ).length;
    assert.deepEqual(packages.map(watchesOf), [0, 0]);
    assert.deepEqual(["games/cave", "games/cave/scripts/act", "games/sea"].map(watchesOf), [1, 1, 1]);
    await site.edit("games/cave/scripts/act/a");
  } finally {
    Deno.watchFs = watchFs;
  }
});

Deno.test("a new folder is watched, whichever of two nested roots was added first", async () => {
  for (const roots of [[".", "game"], ["game", "."]]) {
    using site = watching({ "game/a.md": "a" }, roots);
    for (const folder of ["pages", "game/scripts", "game/scripts/act"]) {
      mkdirSync(join(site.root, folder));
      await site.until(folder);
      await site.edit(`${folder}/a.txt`);
    }
  }
});

for (const folder of ["site/game/scripts/act", "site/game/scripts", "site/game", "site"]) {
  Deno.test(`"${folder}" is still watched after a change of branch has made it again`, async () => {
    const script = "site/game/scripts/act/a.narrat";
    using site = watching({ [script]: "a", "other/a.md": "a" }, ["site/game", "other"]);
    for (const isAtOnce of [true, false, true]) {
      rmSync(join(site.root, folder), { recursive: true });
      // The edit of another root is reported after all that came before it.
      if (!isAtOnce) await site.edit("other/a.md");
      writeFiles(site.root, { [script]: "other branch" });
      await site.until(folder === "site" ? "site/game" : folder);
      await site.edit("other/a.md");
      await site.edit(script);
    }
  });
}

Deno.test("a renamed folder is watched under its new name, and so is one that takes its place", async () => {
  using site = watching({ "scripts/act/a.narrat": "a", "draft/act/a.narrat": "a" });
  renameSync(join(site.root, "scripts"), join(site.root, "old"));
  renameSync(join(site.root, "draft"), join(site.root, "scripts"));
  await site.until("old");
  await site.edit("old/act/b.narrat");
  await site.edit("scripts/act/c.narrat");
});

Deno.test("a folder that was added through a link is reported under the link's name", async () => {
  using site = watching({ "real/scripts/a.narrat": "a" }, []);
  symlinkSync(join(site.root, "real"), join(site.root, "link"), "junction");
  site.watcher.add(join(site.root, "link"));
  assert.deepEqual(await site.edit("link/scripts/a.narrat"), ["link/scripts/a.narrat"]);
});

Deno.test("a linked folder is watched, and links that form a circle do no harm", async () => {
  using site = watching({ "game/public/a.txt": "a", "art/people/a.txt": "a" }, []);
  for (const [link, target] of [["game/public/art", "art"], ["art/game", "game"], ["game/up", "."]]) {
    symlinkSync(join(site.root, target), join(site.root, link), "junction");
  }
  site.watcher.add(join(site.root, "game"));
  writeFiles(site.root, { "art/people/a.txt": "edited" });
  assert.deepEqual(await site.until("game/public/art/people/a.txt"), ["game/public/art/people/a.txt"]);
  await site.edit("game/public/a.txt");
});

Deno.test("closing the watcher ends the wait for changes", async () => {
  using site = watching({});
  const waiting = site.watcher.next();
  site.watcher.close();
  assert.equal(await waiting, undefined);
});
