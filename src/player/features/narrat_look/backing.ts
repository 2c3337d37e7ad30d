import type { Session } from "../../session.ts";

/**
 * A theme may count on the picture behind its text, and in our layout the text lies below the picture. So the panel
 * gets a backing that is light under dark text, and dark under light text.
 */
export function keepTextBacked(session: Session): void {
  const pen = document.createElement("canvas").getContext("2d", { willReadFrequently: true })!;
  const back = (): void => {
    const text = document.querySelector("#narrat[data-own-layout] .dialog-box-new .dialog-text");
    if (!text) return;
    // A canvas reads a colour in any notation.
    pen.fillStyle = getComputedStyle(text).color;
    pen.fillRect(0, 0, 1, 1);
    const [red, green, blue] = pen.getImageData(0, 0, 1, 1).data;
    text.closest<HTMLElement>(".dialog-frame")!.dataset.text = 0.3 * red + 0.6 * green + 0.1 * blue < 100
      ? "dark"
      : "light";
  };
  session.listen(({ type }) => type === "change" && queueMicrotask(back));
}
