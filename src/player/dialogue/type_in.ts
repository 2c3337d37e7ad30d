/**
 * Types a text out by shrinking a transparent highlight over it. The DOM holds the whole line from the start, so it
 * never reflows and a screen reader hears it once. Returns the function that shows the rest at once.
 */
export function typeIn(
  element: Element,
  msPerLetter: number,
  onLetter: (letter: string) => void,
  onEnd: () => void,
): () => void {
  const letters = lettersOf(element);
  const untyped = new Range();
  untyped.selectNodeContents(element);
  CSS.highlights.set("untyped", new Highlight(untyped));
  const start = performance.now();
  let shown = 0;
  let frame = requestAnimationFrame(function step(): void {
    const due = Math.floor((performance.now() - start) / msPerLetter);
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
    CSS.highlights.delete("untyped");
  };
}

export function canTypeIn(): boolean {
  return "highlights" in CSS && "Segmenter" in Intl && !matchMedia("(prefers-reduced-motion: reduce)").matches;
}

function lettersOf(element: Element): { node: Node; index: number; segment: string }[] {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const graphemes = new Intl.Segmenter();
  const letters = [];
  for (let node: Node | null; (node = walker.nextNode());) {
    for (const { index, segment } of graphemes.segment(node.nodeValue!)) letters.push({ node, index, segment });
  }
  return letters;
}
