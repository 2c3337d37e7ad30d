import type { GameSource } from "../../source/game_source.ts";
import { chunksIn } from "../../script/listing.ts";
import { keyOf } from "../po/entry.ts";
import { codeMessages } from "./code.ts";
import { configMessages } from "./config.ts";
import { interfaceMessages } from "./interface.ts";
import { mapMessages, type MapTexts } from "./maps.ts";
import type { Message } from "./message.ts";
import { scriptMessages } from "./script.ts";

/** All texts of a game, with the story in the order in which a player can meet it. */
export function extractMessages(source: GameSource, resources: Map<string, unknown>, maps: MapTexts = {}): Message[] {
  // The keys of `strings_LANG` files are translated there.
  const keys = new Set(Object.values(source.strings).flatMap(Object.keys));
  const messages = new Map<string, Message>();
  const groups = [
    scriptMessages(chunksIn(resources), source.config),
    mapMessages(source.root, maps),
    codeMessages(source),
    configMessages(source),
    interfaceMessages(),
  ];
  for (const group of groups) {
    for (const message of group) {
      const earlier = messages.get(keyOf(message));
      if (!earlier && !keys.has(message.source)) messages.set(keyOf(message), message);
      if (earlier?.isOptional) earlier.isOptional = message.isOptional;
      for (const list of earlier ? ["notes", "references"] as const : []) {
        earlier![list] = [...new Set([...earlier![list], ...message[list]])].slice(0, MOST_LISTED);
      }
    }
  }
  return [...messages.values()];
}

/** How many places of one text are named. */
const MOST_LISTED = 20;
