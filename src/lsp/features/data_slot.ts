/** Finds what may stand at a cursor in a map, the config or front matter. The key before it tells. */
import { basename } from "node:path";
import { HANDLER_NAMES } from "../../format/map/event_names.ts";
import { REFERENCES } from "../../build/script/check/config_references.ts";
import type { Cursor, Slot } from "./slot.ts";

const KEY_BEFORE = /([\w-]+)["']?:\s+(["']?)([^"',{}[\]#:]*)$/;
const LABEL_KEYS = [...HANDLER_NAMES, "onInput", "conversation"];
const SOUND_KEYS = ["sound", "music", "ambient", "ambience"];

export function dataSlot({ file, lines, line, column }: Cursor): Slot | undefined {
  const before = lines[line].slice(0, column);
  const [, key, quote, typed] = /\.(tmx|tx|tsx|tmj|tj|tsj|json)$/i.test(file)
    ? propertyBefore(lines, line, before)
    : KEY_BEFORE.exec(before) ?? [];
  const kind = key && kindAfter(key, basename(file).toLowerCase());
  if (!kind) return undefined;
  const word = (typed + /^[^"',{}[\]#]*/.exec(lines[line].slice(column))![0]).trimEnd();
  const start = column - typed.length;
  return { word, start, end: Math.max(column, start + word.length), kinds: [kind], isQuoted: quote !== "" };
}

/** Tiled writes a property's name before its value, on the same line or a few above. */
function propertyBefore(lines: string[], line: number, before: string): string[] {
  const text = [...lines.slice(Math.max(0, line - 3), line), before].join(" ");
  return /\bname"?\s*[=:]\s*"(\w+)"[^{}<>]*\bvalue"?\s*[=:]\s*(")([^"]*)$/.exec(text) ?? KEY_BEFORE.exec(before) ?? [];
}

function kindAfter(key: string, fileName: string): string | undefined {
  if (SOUND_KEYS.includes(key)) return "sound";
  if (fileName.endsWith(".md")) return key === "map" ? "map" : key === "label" || key === "start" ? "label" : undefined;
  const section = fileName.split(".")[0];
  const reference = REFERENCES.find(([pattern]) =>
    pattern.endsWith(`.${key}`) && (section === "config" || pattern.toLowerCase().startsWith(`${section}.`))
  );
  if (reference) return reference[1];
  if (section === "screens" && key === "action") return "label";
  return LABEL_KEYS.includes(key) ? "label" : undefined;
}
