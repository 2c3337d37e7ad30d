/** Where a game's object configs and event handlers are. Paths are from the game folder, with `/`. */
import { join, posix } from "node:path";
import { startOf } from "../../../source/diagnostics.ts";
import { gameEventsFile, listFiles } from "../../../source/layout/files.ts";
import { didYouMean } from "../../../source/suggest.ts";
import { levelOf } from "../../../../engine/world/levels.ts";
import type { EventFiles } from "../../../../engine/world/objects/map_events.ts";
import type { Linking } from "../linking.ts";

const CONFIG = /^(?:.*\/)?([^/]+)\/config\.(?:[cm]?[jt]s|ya?ml|json)$/i;
const EVENTS = /^(?:(.*)([./]))?events\.[cm]?[jt]s$/i;

/** By type, which is the name of the config's folder. */
export function configFiles({ root, report }: Linking): Map<string, string> {
  const found = new Map<string, string>();
  for (const path of listFiles(join(root, "objects"))) {
    const type = CONFIG.exec(path)?.[1].normalize();
    if (!type) continue;
    if (!found.has(type)) found.set(type, `objects/${path}`);
    else {
      const message = `The object type "${type}" already has the config "${found.get(type)}".`;
      report.error(startOf(join(root, "objects", path)), "duplicate-type", message);
    }
  }
  return found;
}

/** The game's handler comes first, then a folder's, then a map's own. */
export function eventFiles({ root, maps, report }: Linking): EventFiles {
  const byMap = new Map<string, string[]>();
  for (const path of listFiles(join(root, "maps"))) {
    const match = EVENTS.exec(path);
    if (!match) continue;
    const [, owner = "", mark = "/"] = match;
    const isInFolder = (name: string): boolean => levelOf(name) === owner || posix.dirname(name) === owner;
    const hearers = maps.names.filter((name) => name === owner || (mark === "/" && isInFolder(name)));
    for (const name of hearers) {
      const others = byMap.get(name) ?? [];
      byMap.set(name, name === owner ? [...others, `maps/${path}`] : [`maps/${path}`, ...others]);
    }
    if (hearers.length > 0) continue;
    const message = `No map belongs to "maps/${path}", so it never runs.${didYouMean(owner, maps.names)}`;
    report.warn(startOf(join(root, "maps", path)), "unknown-map", message);
  }
  const ofGame = gameEventsFile(root);
  if (ofGame) { for (const name of maps.names) byMap.set(name, [ofGame, ...byMap.get(name) ?? []]); }
  return Object.fromEntries(byMap);
}
