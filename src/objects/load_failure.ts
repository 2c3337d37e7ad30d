import * as api from "../engine/world/api.ts";

/** Why a module did not load. Odyc's and Astro's examples use names without importing them. */
export function loadFailure(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  const [, name = ""] = /^(\w+) is not defined$/.exec(message) ?? [];
  return Object.hasOwn(api, name) ? `${message}. Add: import { ${name} } from "storykiln/world";` : message;
}
