/** Odyc's marks in the texts of a map. */

/** Matches one token. Marks have no effect inside an escaped character, a script's variable or an HTML tag. */
const TOKEN = /\\[^]|%\{[^{}]*\}|<\/?[a-z][^<>]*>|<\w>|[^]/giu;
const EFFECT = /^[~_%=^°]$/;

/**
 * The HTML of each box of a text. `|` starts a new one. Pairs of effect marks, and colours such as `<3>`, become the
 * `MARKS_TAG` of `format/text/tags.ts`. A mark that has no partner is meant as itself, as in "100%".
 */
export function boxesOf(text: unknown, colors?: string[]): string[] {
  return [text].flat().flatMap((entry) => {
    if (typeof entry !== "string" && typeof entry !== "number") return [];
    const tokens: string[] = String(entry).match(TOKEN) ?? [];
    const boxes = [""];
    let [marks, color, written] = ["", "", " "];
    tokens.forEach((token, index) => {
      if (token === "|") {
        boxes.push("");
        written = " ";
      } else if (/^<\d>$/.test(token)) color = color === token[1] ? "" : token[1];
      else if (marks.includes(token)) marks = marks.replace(token, "");
      else if (EFFECT.test(token) && tokens.includes(token, index + 1)) marks += token;
      else {
        const style = `${marks} ${color && colors?.[+color] || ""}`;
        // The tag is written only before visible text, so that a box can still be trimmed, and dropped if it is empty.
        const tag = style !== written && token.trim() ? `<fx ${written = style}>` : "";
        boxes[boxes.length - 1] += tag + unescape(token);
      }
    });
    return boxes.map((box) => box.trim()).filter(Boolean);
  });
}

function unescape(token: string): string {
  return token === "\\<" ? "&lt;" : token.replace(/^\\(?=[^])/, "");
}
