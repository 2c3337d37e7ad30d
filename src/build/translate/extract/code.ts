import { basename, join } from "node:path";
import type { GameSource } from "../../source/game_source.ts";
import { gameEventsFile, listFiles } from "../../source/layout/files.ts";
import { reread } from "../../source/places.ts";
import { positionAt } from "../../source/text.ts";
import { hasWords, type Message, referenceTo } from "./message.ts";

/** What stands before a string that is shown: a call, a field, or the author's own mark. */
const BEFORE = /\b(?:say|notify|openDialog|openMessage)\(|\b(?:dialog|flavorText)\s*[:=]|\/\*\s*translate\s*\*\//;
const STRING = /"((?:\\.|[^"\\\n])*)"|'((?:\\.|[^'\\\n])*)'|`((?:\\.|[^`\\$])*)`/;
const SHOWN_STRING = new RegExp(`(?:${BEFORE.source})\\s*(?:${STRING.source})`, "g");

/** The texts in the code of maps, objects and commands. They are found again by their words. */
export function* codeMessages({ root, commandModule }: GameSource): Generator<Message> {
  const paths = ["maps", "objects"].flatMap((folder) =>
    listFiles(join(root, folder)).map((path) => `${folder}/${path}`)
  );
  for (const file of [commandModule, gameEventsFile(root)]) if (file) paths.push(basename(file));
  for (const path of paths) if (/\.[cm]?[jt]s$/.test(path)) yield* messagesIn(root, path);
}

function* messagesIn(root: string, path: string): Generator<Message> {
  const file = reread(join(root, path));
  for (const { 1: double, 2: single, 3: template, index } of file.text.matchAll(SHOWN_STRING)) {
    const source = unescape(double ?? single ?? template);
    if (!hasWords(source)) continue;
    const references = [referenceTo(path, positionAt(file, index).line)];
    yield { context: "code", source, notes: ["Said by code"], references, target: { kind: "boxes" } };
  }
}

function unescape(written: string): string {
  return written.replace(/\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|(.))/gi, (_, long, short, letter) => {
    if (letter === undefined) return String.fromCodePoint(parseInt(long ?? short, 16));
    return letter === "n" ? "\n" : letter === "t" ? "\t" : letter;
  });
}
