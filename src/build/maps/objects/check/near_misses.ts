/** Classes and properties that are almost what the engine looks for, and so silently do nothing. */
import { join } from "node:path";
import { type CodeWords, levelFor } from "../../../source/code/code_words.ts";
import { parseCode } from "../../../source/javascript/parse.ts";
import { topLevelClasses } from "../../../source/javascript/syntax.ts";
import { filesIn } from "../../../source/layout/files.ts";
import { slashPath } from "../../../source/layout/paths.ts";
import { reread } from "../../../source/places.ts";
import type { Linking } from "../linking.ts";
import type { PlacedObject } from "../placed_objects.ts";

const OF_ANY_OBJECT = ["dialog", "sound", "hidden", "solid", "flavorText", "interactionDisabled", "objectiveName"];
const OF_A_DOOR = ["map", "entry", "disabled"];

/** `words` are those of the game's code, which may read a property under any name. */
export function checkSpelling({ report }: Linking, { object, at }: PlacedObject, words: CodeWords): void {
  const { class: type = "", properties = {} } = object;
  const meaningful = /^door$/i.test(type) ? [...OF_ANY_OBJECT, ...OF_A_DOOR] : OF_ANY_OBJECT;
  for (const name of Object.keys(properties)) {
    const plain = name.trim().toLowerCase().replace(/^dialogue$/, "dialog");
    const meant = meaningful.find((known) => known.toLowerCase() === plain);
    const level = levelFor(words, name);
    if (!meant || !level || Object.hasOwn(properties, meant)) continue;
    report[level](at, "bad-property", `"${name}" in ${at.user} does nothing. Did you mean "${meant}"?`);
  }
}

/** `Game/Slime::Slime` for `Slime`, if a module declares that class. */
export function qualifiedClass(root: string, type: string): string | undefined {
  const folder = join(root, "objects");
  const file = filesIn(folder, /\.([jt]s|wren)$/).find((file) => declaresClass(file, type));
  return file && `${slashPath(folder, file).replace(/\.\w+$/, "")}::${type}`;
}

/** Wren's lexer belongs to a later stage. The answer only words a suggestion, so the start of a line has to do. */
function declaresClass(file: string, name: string): boolean {
  const { text } = reread(file);
  if (!file.endsWith(".wren")) return topLevelClasses(parseCode(text).nodes).has(name);
  return [...text.matchAll(/^class (\w+)/gm)].some(([, declared]) => declared === name);
}
