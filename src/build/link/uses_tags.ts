/** Whether a game needs the code of text tags. */
import type { BakedMaps } from "../maps/mod.ts";
import { stringsIn } from "../source/data/walk.ts";
import { boxesOf } from "../../engine/world/reactions/dialog_text.ts";
import type { Config } from "../../format/config/mod.ts";
import { INDEX_KEY } from "../../format/program.ts";
import { FINGERPRINTS_KEY } from "../../format/fingerprint.ts";
import { hasTags } from "../../format/text/tags.ts";

/** The fields of a map that are shown as text. Its rows and sprites are full of what looks like marks. */
const SHOWN = /^(dialog|end|title)$/;
const STRING_IN_CODE = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`]*`/g;
/** Code holds other strings too, such as names and pictures, so there a mark must start a word. */
const MARKED_WORD = /(^.|[\s|])[~_%=^°]+\p{L}|<\d>/u;

/** Under `serve`, a resource that an edit left alone is the same object, and is not searched again. */
const searched = new WeakMap<object, { ownTags: string | undefined; found: boolean }>();

export function textsHaveTags(config: Config, resources: Map<string, unknown>): boolean {
  const ownTags = JSON.stringify(config.common.textTags);
  const search = (value: unknown): boolean => stringsIn(value).some((text) => hasTags(text, config.common.textTags));
  return search(config) || resources.entries().some(([key, resource]) => {
    if (key === INDEX_KEY || key === FINGERPRINTS_KEY) return false;
    if (typeof resource !== "object" || resource === null) return search(resource);
    const known = searched.get(resource);
    if (known && known.ownTags === ownTags) return known.found;
    const found = search(resource);
    searched.set(resource, { ownTags, found });
    return found;
  });
}

export function mapsHaveTags({ common }: Config, maps: BakedMaps | undefined): boolean {
  const hasMarks = (text: string): boolean => boxesOf(text, Array(10).fill("red")).some((box) => box.includes("<fx "));
  const inCode = maps?.world?.code.match(STRING_IN_CODE) ?? [];
  return inCode.some((text) => hasTags(text, common.textTags) || (MARKED_WORD.test(text) && hasMarks(text))) ||
    shownIn([...maps?.resources.values() ?? []]).some((text) => hasTags(text, common.textTags) || hasMarks(text));
}

function* shownIn(value: unknown): Generator<string> {
  if (Array.isArray(value)) {
    for (const child of value) if (typeof child === "object") yield* shownIn(child);
  } else if (typeof value === "object" && value !== null) {
    for (const [key, child] of Object.entries(value)) yield* SHOWN.test(key) ? stringsIn(child) : shownIn(child);
  }
}
