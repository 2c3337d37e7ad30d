import { digest } from "../../source/cache.ts";

const known = new WeakMap<object, { json: string; digest: string }>();

/** A resource's text and its digest. Under `serve` an unchanged resource is the same object, and costs nothing. */
export function resourceJson(value: unknown): { json: string; digest: string } {
  const isObject = typeof value === "object" && value !== null;
  let found = isObject ? known.get(value) : undefined;
  if (!found) {
    const json = JSON.stringify(value);
    found = { json, digest: digest(json) };
    if (isObject) known.set(value, found);
  }
  return found;
}
