/** Access by keys that come from scripts, players and saves. None of it reaches a prototype. */

export function own<T>(record: Record<string, T> | undefined, key: string): T | undefined {
  return record != null && Object.hasOwn(record, key) ? record[key] : undefined;
}

export function put<T>(record: Record<string, T>, key: string, value: T): T {
  if (key !== "__proto__") record[key] = value;
  else Object.defineProperty(record, key, { value, writable: true, enumerable: true, configurable: true });
  return value;
}

/** The entry with this id, or an error that names the kind of thing that is missing. */
export function find<T>(record: Record<string, T> | undefined, id: string, noun: string): T {
  const entry = own(record, id);
  if (entry === undefined) throw new Error(`Unknown ${noun} "${id}".`);
  return entry;
}

export function mapValues<T, U>(record: Record<string, T>, change: (value: T, key: string) => U): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
}
