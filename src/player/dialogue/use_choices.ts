import { useLayoutEffect, useState } from "preact/hooks";
import type { Session } from "../session.ts";
import { TEXTS } from "../texts.ts";

export type ChoiceParts = typeof import("./choices.tsx");

/** Fetches the code and style of choices with the second line, or with the first if that is a choice. */
export function useChoices(session: Session): ChoiceParts | undefined {
  const { log, pause } = session.game.state;
  const [parts, setParts] = useState<ChoiceParts>();
  const asks = pause?.kind === "choice";
  // Each pause is a new attempt, and so is a reload of the page, which continues at the same choice.
  useLayoutEffect(() => {
    if (parts || !(asks || log.length > 1)) return;
    import("./choices.tsx").then(setParts, () => asks && session.emit({ type: "notify", text: TEXTS.notLoaded }));
  }, [pause]);
  return parts;
}
