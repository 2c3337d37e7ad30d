/** Tells the strings of a script's line from its comment. */

/** The index of the quote that ends a string whose text starts at `from`, or -1. */
export function findClosingQuote(text: string, quote: string, from: number): number {
  for (let at = text.indexOf(quote, from); at !== -1; at = text.indexOf(quote, at + 1)) {
    if (text[at - 1] !== "\\") return at;
  }
  return -1;
}

/** Removes the first `//` outside strings with all that follows. Gives the quote that is still open at the end. */
export function cutComment(
  text: string,
  quote: string | undefined,
  continued: boolean,
): { code: string; quote?: string } {
  let at = quote ? findClosingQuote(text, quote, 0) + 1 : 0;
  if (quote && at === 0) return { code: text, quote };
  const unclosed = new Set<string>();
  for (; at < text.length; at++) {
    const letter = text[at];
    if (letter === "/" && text[at + 1] === "/") return { code: text.slice(0, at).trimEnd() };
    if ((letter !== '"' && letter !== "'") || unclosed.has(letter)) continue;
    // The apostrophe of a bare word such as it's must not pair up with one in a comment.
    if (letter === "'" && /\p{L}/u.test(text[at - 1] ?? "")) continue;
    const end = findClosingQuote(text, letter, at + 1);
    if (end !== -1) at = end;
    else if (continued) return { code: text, quote: letter };
    else unclosed.add(letter);
  }
  return { code: text };
}
