import { join } from "node:path";
import { listFiles } from "../../source/layout/files.ts";
import { reread } from "../../source/places.ts";
import { positionAt, type TextFile } from "../../source/text.ts";
import { cellId } from "../../../format/map/ascii_map.ts";
import { type BakedMap, type BakedObject, mapKey } from "../../../format/map/baked_map.ts";
import { entityPlace } from "../../../format/translation.ts";
import { isMapFile, withoutMapExtension } from "../../maps/tiled/file_names.ts";
import { hasWords, type Message, referenceTo } from "./message.ts";

/** What the extraction must know of a game's maps. */
export interface MapTexts {
  resources?: Map<string, unknown>;
}

export function* mapMessages(root: string, { resources = new Map() }: MapTexts): Generator<Message> {
  const files = resources.size > 0 ? listFiles(join(root, "maps")).filter(isMapFile) : [];
  for (const [key, resource] of resources) {
    if (!key.startsWith(mapKey(""))) continue;
    const name = key.slice(mapKey("").length);
    const { ascii, objects } = resource as BakedMap;
    const find = finderIn(root, files.find((file) => withoutMapExtension(file) === name));
    const message = (owner: string, source: string, note: string, target: Message["target"]): Message => ({
      context: `map:${name}${owner}`,
      source,
      notes: [note],
      references: find(source),
      target,
    });
    const boxes = { kind: "boxes", colors: ascii?.colors } as const;
    for (const text of ascii?.title?.filter(hasWords) ?? []) yield message("", text, "Title of the map", boxes);
    const samples = ascii?.templates.map((template) => ({ ...template.object, id: cellId(template, 0, 0) })) ?? [];
    const templates = new Map(samples.map(({ id }, index) => [entityPlace(name, id), ascii!.templates[index].symbol]));
    for (const object of [...samples, ...objects]) {
      const place = entityPlace(name, object.id);
      const owner = `:${templates.get(place) ?? object.id}`;
      const who = object.key ?? object.class ?? owner.slice(1);
      for (const [field, text] of spokenBy(object)) {
        yield message(owner, text, `${field} of "${who}"`, { ...boxes, place });
      }
      const sign = object.text?.content;
      if (hasWords(sign)) yield message(owner, sign, "Drawn on the map: plain text", { kind: "text", place });
    }
  }
}

function spokenBy({ properties }: BakedObject): [field: string, text: string][] {
  return Object.entries({ Dialog: properties?.dialog, Ending: properties?.end }).flatMap(([field, texts]) =>
    ([texts].flat() as unknown[]).filter(hasWords).filter((text) => field === "Dialog" || !/^(true|false)$/.test(text))
      .map((text): [string, string] => [field, text])
  );
}

/** A baked map has no positions, so a text is looked for in its file. */
function finderIn(root: string, path: string | undefined): (text: string) => string[] {
  let file: TextFile | undefined;
  return (text) => {
    if (!path) return [];
    file ??= reread(join(root, "maps", path));
    const offset = file.text.indexOf(text.match(/[^"'&<>\\\n]+/)?.[0] ?? text);
    return [referenceTo(`maps/${path}`, offset < 0 ? undefined : positionAt(file, offset).line)];
  };
}
