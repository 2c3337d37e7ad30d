import { quote } from "../emit.ts";
import type { Unit } from "../unit.ts";

/** The code of a map, or nothing for an empty one. */
export function mapCode(entries: [key: string | null, code: string][]): string | undefined {
  if (entries.length === 0) return;
  return `mapOf([${entries.map(([key, code]) => `${key === null ? null : quote(key)},${code}`)}])`;
}

/** Reads lines such as `#!group(key = 1)`. Gives the code for those with a `!`, which a program can ask for. */
export function attributes({ cursor }: Unit): string | undefined {
  const kept: { group: string | null; key: string; value: string }[] = [];
  const name = () => cursor.expect("<name>", "the name of an attribute").text;
  function entry(group: string | null, key: string) {
    if (!cursor.accept("=")) return { group, key, value: "null" };
    if (!cursor.sees("true", "false", "<number>", "<string>", "<name>")) cursor.unexpected("a literal or a name");
    const { kind, text } = cursor.take();
    return { group, key, value: kind === "<number>" ? `${+text}` : kind === text ? text : quote(text) };
  }
  while (cursor.accept("#")) {
    const isKept = cursor.accept("!");
    const first = name();
    let entries;
    if (cursor.accept("(")) {
      entries = cursor.list(() => entry(first, name()), ")");
      cursor.skipLines();
      if (entries.length === 0) cursor.unexpected("the name of an attribute");
      cursor.expect(")", '")" after the attributes');
    } else entries = [entry(null, first)];
    if (isKept) entries.forEach((found) => kept.push(found));
    if (!cursor.skipLines()) cursor.unexpected("the end of the line");
  }
  return mapCode([...Map.groupBy(kept, ({ group }) => group)].map(([group, members]) => {
    const keys = [...Map.groupBy(members, ({ key }) => key)];
    return [group, mapCode(keys.map(([key, found]) => [key, `[${found.map(({ value }) => value)}]`]))!];
  }));
}
