/** The anchor that GitHub gives a heading of this text. */
export function anchorOf(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}_ -]/gu, "").replaceAll(" ", "-");
}

/** A paragraph of links to the headings of a page. */
export function contentsOf(headings: string[]): string {
  return `${headings.map((heading) => `[${heading}](#${anchorOf(heading)})`).join(" ·\n")}\n`;
}
