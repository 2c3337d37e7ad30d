import type { Letter, Progress } from "../../dialogue/type_in.ts";

/** What the type-in's highlight cannot hide: shadows, outlines and the like. It waits for its last letter. */
const PAINTED = ".letter, .gap, rt";

/** Times a line by its `<speed>` and `<pause>` tags. */
export function typing(element: Element, letters: Letter[], msPerLetter: number): Progress {
  const pauses = [...element.querySelectorAll<HTMLElement>("[data-pause]")];
  /** How many letters are shown when each box is. */
  const boxes = new Map<Element, number>();
  let time = 0;
  const times = letters.map(({ node }, index) => {
    const parent = node.parentElement!;
    while (pauses[0]?.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING) {
      time += Number(pauses.shift()!.dataset.pause) || 0;
    }
    const box = parent.closest(PAINTED);
    if (box) boxes.set(box, index + 1);
    const speed = Number(parent.closest<HTMLElement>("[data-speed]")?.dataset.speed) || 1;
    // A reading appears with the letters that it explains.
    return time += parent.closest("rt") ? 0 : msPerLetter / speed;
  });
  return (elapsed) => {
    const due = times.findLastIndex((time) => time <= elapsed) + 1;
    for (const [box, turn] of boxes) box.classList.toggle("untyped", turn > due);
    return due;
  };
}
