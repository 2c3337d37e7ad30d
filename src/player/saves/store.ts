export type KeyStorage = Pick<Storage, "getItem" | "setItem" | "removeItem" | "key" | "length">;

/** One game's keys in storage. Nothing here throws, and what storage refuses is kept in memory. */
export class Store {
  /** The texts that storage has refused, by name. */
  readonly memory = new Map<string, string>();
  /** What storage held at the latest write to each name. */
  readonly replaces = new Map<string, string | null>();
  /** Whether the latest attempt to read has failed. */
  blocked = false;
  readonly prefix: string;

  /** `storage` is a function because a browser may throw at the mere mention of `localStorage`. */
  constructor(gameId: string, readonly storage: () => KeyStorage) {
    // With its colons escaped, no id is the start of another game's key.
    this.prefix = `storykiln:${gameId.replace(/[%:]/g, encodeURIComponent)}:`;
  }

  /** Whether the player must be told that something is not being kept. */
  get failing(): boolean {
    return this.blocked || this.memory.size > 0;
  }

  /** The text under any key of the origin; null also if storage cannot be read. */
  readKey(key: string): string | null {
    try {
      this.blocked = false;
      return this.storage().getItem(key);
    } catch {
      this.blocked = true;
      return null;
    }
  }

  stored(name: string): string | null {
    return this.readKey(this.prefix + name);
  }

  get(name: string): string | null {
    return this.memory.get(name) ?? this.stored(name);
  }

  /** Returns whether the text is now in storage. If not, what was there before still is. */
  put(name: string, text: string): boolean {
    const before = this.stored(name);
    this.memory.set(name, text);
    this.replaces.set(name, before);
    // What cannot be read may be the only copy of a save.
    if (this.blocked) return false;
    try {
      this.storage().setItem(this.prefix + name, text);
      if (this.stored(name) === text) return this.memory.delete(name);
      if (before === null) this.storage().removeItem(this.prefix + name);
      else this.storage().setItem(this.prefix + name, before);
    } catch {
      // The text stays in memory, which is how the fault is announced.
    }
    return false;
  }

  names(): string[] {
    const names = new Set(this.memory.keys());
    try {
      const storage = this.storage();
      for (let index = 0; index < storage.length; index++) {
        const key = storage.key(index);
        if (key?.startsWith(this.prefix)) names.add(key.slice(this.prefix.length));
      }
    } catch {
      this.blocked = true;
    }
    return [...names];
  }

  /** The first of `kind-1`, `kind-2` and so on that is empty. */
  freeName(kind: string, limit = Infinity): string | undefined {
    for (let number = 1; number <= limit; number++) {
      if (this.get(`${kind}-${number}`) === null) return `${kind}-${number}`;
    }
  }
}
