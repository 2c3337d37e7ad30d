/** Keeps results between builds. It lies outside the game, and whatever goes wrong with it only costs time. */
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { deserialize, serialize } from "node:v8";
import { unsavedTexts } from "./unsaved.ts";

/** An entry that is older is removed, so that deleted games leave nothing behind. */
const KEPT_MS = 30 * 24 * 3600_000;

const DIGEST_LENGTH = 64;

export function defaultCacheFolder(): string {
  const { STORYKILN_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return STORYKILN_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "storykiln");
}

export function digest(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/** Empty for a file that cannot be read. */
export function digestOfFile(file: string): string {
  try {
    return digest(unsavedTexts.get(file) ?? readFileSync(file));
  } catch {
    return "";
  }
}

export class Cache<T> {
  #isSwept = false;

  constructor(readonly folder: string) {}

  read(key: string): T | undefined {
    try {
      const bytes = readFileSync(join(this.folder, digest(key)));
      const body = bytes.subarray(DIGEST_LENGTH);
      return bytes.toString("latin1", 0, DIGEST_LENGTH) === digest(body) ? deserialize(body) : undefined;
    } catch {
      return undefined;
    }
  }

  write(key: string, value: T): void {
    const file = join(this.folder, digest(key));
    const draft = `${file}.${crypto.randomUUID()}`;
    try {
      const body = serialize(value);
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(draft, digest(body));
      writeFileSync(draft, body, { flag: "a" });
      renameSync(draft, file);
      this.#sweep();
    } catch {
      // A full or read-only disk must not fail the build.
    }
  }

  #sweep(): void {
    if (this.#isSwept) return;
    this.#isSwept = true;
    // The folder may be one that an author chose, so only the cache's own names are touched.
    for (const name of readdirSync(this.folder).filter((name) => /^[\da-f]{64}(\.[\da-f-]{36})?$/.test(name))) {
      if (statSync(join(this.folder, name)).mtimeMs < Date.now() - KEPT_MS) rmSync(join(this.folder, name));
    }
  }
}
