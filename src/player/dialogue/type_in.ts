/** A grapheme, and where it starts. */
export interface Letter {
  node: Node;
  index: number;
  segment: string;
}

/** Gives the number of letters that are due after so many milliseconds. */
export type Progress = (elapsed: number) => number;
export type Typing = (element: Element, letters: Letter[], msPerLetter: number) => Progress;

/**
 * Types a text out by shrinking a transparent highlight over it. The DOM holds the whole line from the start, so it
 * never reflows and a screen reader hears it once. Returns the function that shows the rest at once.
 */
export function typeIn(
  element: Element,
  msPerLetter: number,
  onLetter: (letter: string) => void,
  onEnd: () => void,
  typing: Typing = () => (elapsed) => Math.floor(elapsed / msPerLetter),
): () => void {
  const letters = lettersOf(element);
  const progress = typing(element, letters, msPerLetter);
  const untyped = new Range();
  untyped.selectNodeContents(element);
  CSS.highlights.set("untyped", new Highlight(untyped));
  const start = performance.now();
  let shown = 0;
  let frame = requestAnimationFrame(function step(): void {
    const due = progress(performance.now() - start);
    if (due >= letters.length) return onEnd();
    if (due > shown) {
      shown = due;
      untyped.setStart(letters[due].node, letters[due].index);
      onLetter(letters[due - 1].segment);
    }
    frame = requestAnimationFrame(step);
  });
  return () => {
    cancelAnimationFrame(frame);
    progress(Infinity);
    CSS.highlights.delete("untyped");
  };
}

export function canTypeIn(): boolean {
  return "highlights" in CSS && "Segmenter" in Intl && !matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/** The text is segmented as a whole, because a tag may stand between a letter and its accent. */
function lettersOf(element: Element): Letter[] {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  let [start, end] = [0, 0];
  return Array.from(new Intl.Segmenter().segment(element.textContent), ({ index, segment }) => {
    while (index >= end) [start, end] = [end, end + (walker.nextNode() as Text).length];
    return { node: walker.currentNode, index: index - start, segment };
  });
}
