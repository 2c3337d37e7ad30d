import { NEWS, NEWS_PLACE } from "../../../engine/language/news.ts";
import { INTERFACE_TEXTS } from "../../../player/features/language/texts.ts";
import type { Message } from "./message.ts";

/** The texts of the player and of the engine, which are English whatever the game's language. */
export function* interfaceMessages(): Generator<Message> {
  for (const [id, source] of Object.entries(NEWS)) {
    const target = { kind: "text", place: NEWS_PLACE } as const;
    yield { context: `interface:news.${id}`, source, notes: ["Notification"], references: [], target };
  }
  for (const [group, texts] of Object.entries(INTERFACE_TEXTS)) {
    for (const [id, text] of Object.entries(texts)) {
      const key = `${group}.${id}`;
      const source = typeof text === "string" ? text : text(...["%{1}", "%{2}", "%{3}"] as never[]);
      const notes = ["The player's interface: plain text, without tags"];
      yield { context: `interface:${key}`, source, notes, references: [], target: { kind: "interface", key } };
    }
  }
}
