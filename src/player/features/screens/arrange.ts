import type { Layout } from "../../../format/config/common.ts";

/** A phone on its side has no room for the panel under the picture, whatever the game's threshold. */
const LOW_WINDOW = { height: 480, threshold: 600 };

/** Chooses the layout around a picture, and again whenever the window changes. Returns how to stop. */
export function keepArranged(picture: HTMLElement, { verticalLayoutThreshold }: Layout): () => void {
  const game = picture.closest<HTMLElement>(".game")!;
  const arrange = (): void => {
    const { clientWidth: width, clientHeight: height } = game;
    const threshold = Math.min(verticalLayoutThreshold, height < LOW_WINDOW.height ? LOW_WINDOW.threshold : Infinity);
    game.dataset.layout = width <= height || width < threshold ? "vertical" : "horizontal";
  };
  arrange();
  const observer = new ResizeObserver(arrange);
  observer.observe(game);
  return () => {
    observer.disconnect();
    // Screens and the stage share the layout.
    const users = [...game.querySelectorAll(".layer-container, .framed")];
    if (users.every((user) => user === picture)) delete game.dataset.layout;
  };
}
