/** The scripts whose letters join. Not every browser shapes across elements, so a word of these stays in one piece. */
const JOINING = /[\p{sc=Arabic}\p{sc=Syriac}\p{sc=Nko}\p{sc=Mongolian}\u0900-\u0dff]/u;
const ENTITY_OR_SPACE = /(&#?\w+;|\s+)/;

export function quoted(html: string): string {
  return `"${html.replaceAll('"', "&quot;")}"`;
}

/**
 * Gives each letter of a run of HTML text an inline box, which leaves line breaking as it was. A screen reader gets
 * the run in one piece instead, as generated content, so that the text is in the page only once.
 */
export function splitLetters(html: string): string {
  if (!html || !("Segmenter" in Intl)) return html;
  const graphemes = new Intl.Segmenter();
  const pieces = html.split(ENTITY_OR_SPACE).flatMap((piece, index) =>
    index % 2 || JOINING.test(piece) ? piece : Array.from(graphemes.segment(piece), ({ segment }) => segment)
  );
  // A space needs a box too, because Firefox draws its underline through the type-in's highlight.
  const letters = pieces.map((piece, index) =>
    piece &&
    `<span class="${piece.trim() ? "letter" : "gap"}" style="--at:${index}">${piece.replace("<", "&lt;")}</span>`
  );
  return `<span class="unseen" data-whole=${quoted(html)}></span><span aria-hidden="true">${letters.join("")}</span>`;
}
