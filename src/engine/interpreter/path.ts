/** The steps of a variable's path. A nested path stands for an index such as `[$i]`. */
export type Path = (string | Path)[];

/** Splits `data.list[$i].name`. Gives `undefined` if the text is no path. */
export function parsePath(text: string): Path | undefined {
  const open: Path[] = [[]];
  let ended = false;
  for (const token of text.match(/\[\$|\[[^[\]]*\]|[^.[\]]+|[^]/g) ?? []) {
    const path = open.at(-1)!;
    const isName = !".[]".includes(token[0]);
    // A name must come first or follow a dot. Every other token must follow a name or a closing bracket.
    if (isName === ended || token === "[" || token === "[]") return undefined;
    ended = token !== "." && token !== "[$";
    if (token === "[$") {
      open.push([]);
      path.push(open.at(-1)!);
    } else if (token === "]") {
      if (open.length === 1) return undefined;
      open.pop();
    } else if (token !== ".") path.push(isName ? token : token.slice(1, -1));
  }
  return ended && open.length === 1 ? open[0] : undefined;
}

/** Finds each `%{path}` of a text. The groups are the dollar signs and the path. */
export const PLACEHOLDER = /%\{(?=[^{}]{0,500}\})\s*(\$*)([^{}]*?)\s*\}/g;
