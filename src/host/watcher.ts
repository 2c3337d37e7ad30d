import { isWithin, realPath, slashPath } from "../site/folders.ts";

/** An editor saves in several steps. This is how long to wait for the rest of them, in milliseconds. */
const SETTLE_TIME = 30;

/** Hidden files, packages, and editors' backups. */
const UNWATCHED = /(^|\/)(\.|node_modules(\/|$))|~$/;

/** Runs `work` now, and again after each change in `folder` outside `dest`. Two runs never overlap. */
export async function runOnChanges(folder: string, dest: string, work: () => Promise<void>): Promise<void> {
  const [root, output] = [realPath(folder), realPath(dest)];
  const matters = (path: string) => !isWithin(path, output) && !UNWATCHED.test(slashPath(root, path));
  const watcher = Deno.watchFs(root);
  let queue = work();
  let isQueued = false;
  for await (const { kind, paths } of watcher) {
    if (isQueued || kind === "access" || !paths.some(matters)) continue;
    isQueued = true;
    queue = queue.then(async () => {
      await new Promise((resolve) => setTimeout(resolve, SETTLE_TIME));
      isQueued = false;
      await work();
    });
  }
}
