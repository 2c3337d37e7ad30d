/** All object configs of a game, as the engine gets them. */
import { dirname, join } from "node:path";
import { DATA_FILE } from "../../../source/data/read.ts";
import { findPath } from "../../../source/layout/files.ts";
import type { ObjectType } from "../../../../engine/world/objects/configs.ts";
import type { LoadModule } from "../../../../engine/world/part.ts";
import type { Linking } from "../linking.ts";
import { publishFile } from "../publish_file.ts";
import { looksOf } from "./looks.ts";
import { type ConfigFile, fieldsIn, isHandlerKey, readConfig } from "./read_config.ts";
import { readSheets, type Sheets } from "./sheets.ts";

export async function readTypes(
  linking: Linking,
  files: Map<string, string>,
  load: LoadModule,
): Promise<[string, ObjectType][]> {
  const read: [string, ConfigFile, Sheets][] = [];
  for (const [name, file] of files) {
    const source = readConfig(linking, file, load);
    if (source) read.push([name, source, await readSheets(linking, source)]);
  }
  const shared: Sheets = new Map(read.flatMap(([, , sheets]) => [...sheets]));
  return read.map(([name, source, sheets]) => {
    const { file, config, placeOf } = source;
    const handlers = {
      ...Object.fromEntries(Object.entries(config).filter(([key]) => isHandlerKey(key))),
      ...config.events,
    };
    for (const label of [...Object.values(handlers), config.conversation]) {
      if (typeof label !== "string" || !label) continue;
      linking.maps.labels.push({ name: label, at: placeOf(label), owner: `the object type "${name}"` });
    }
    const fields = fieldsIn(config);
    if (sheets.has("sprite")) delete fields.sprite;
    const folder = dirname(join(linking.root, file));
    if (typeof fields.sound === "string" && findPath(folder, fields.sound)) {
      fields.sound = publishFile(linking, folder, fields.sound, placeOf(fields.sound));
    } else if (fields.sound) {
      (linking.maps.sounds ??= []).push({
        sound: fields.sound,
        owner: `the object type "${name}"`,
        at: placeOf("sound"),
      });
    }
    const looks = looksOf(source, sheets, shared, linking.report);
    return [name, {
      file,
      fields,
      looks,
      ...(DATA_FILE.test(file) && { data: { ...handlers, state: config.state } }),
    }];
  });
}
