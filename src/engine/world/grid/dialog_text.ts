/** Odyc's marks in the texts of a map. */

/** What marks do not reach into: an escaped character, a script's variable, and an HTML tag. */
const TOKEN = /\\[^]|%\{[^{}]*\}|<\/?[a-z][^<>]*>|<\w>|[^]/giu;
const EFFECT = /^[~_%=^°]$/;

/**
 * The HTML of each box of a text. `|` starts a new one. A colour such as `<3>` and a pair of effect marks are
 * dropped; a mark that has no partner is meant as itself, as in "100%".
 */
export function boxesOf(text: unknown): string[] {
  return [text].flat().flatMap((entry) => {
    if (typeof entry !== "string" && typeof entry !== "number") return [];
    const tokens = String(entry).match(TOKEN) ?? [];
    const open = new Map<string, number>();
    const boxes: string[][] = [[]];
    const dropped = new Set<number>();
    tokens.forEach((token, index) => {
      const start = open.get(token);
      if (open.delete(token)) dropped.add(start!).add(index);
      else if (EFFECT.test(token)) open.set(token, index);
    });
    tokens.forEach((token, index) => {
      if (token === "|") boxes.push([]);
      else if (!dropped.has(index) && !/^<\d>$/.test(token)) boxes.at(-1)!.push(unescape(token));
    });
    return boxes.map((box) => box.join("").trim()).filter(Boolean);
  });
}

function unescape(token: string): string {
  return token === "\\<" ? "&lt;" : token.replace(/^\\(?=[^])/, "");
}
