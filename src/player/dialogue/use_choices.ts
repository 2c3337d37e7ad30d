import { useLayoutEffect, useState } from "preact/hooks";
import { NotLoaded } from "../../engine/interpreter/resources.ts";
import type { Session } from "../session.ts";

export type ChoiceParts = typeof import("./choices.tsx");

const USUAL_LOAD_MS = 200;

/** Fetches the code and style of choices with the second line, or with the first if that is a choice. */
export function useChoices(session: Session): ChoiceParts | undefined {
  const { log, pause } = session.game.state;
  const [parts, setParts] = useState<ChoiceParts>();
  const asks = pause?.kind === "choice";
  useLayoutEffect(() => {
    if (parts || !(asks || log.length > 1)) return;
    let arrived: ChoiceParts | undefined;
    const load = async (): Promise<void> => setParts(arrived = await import("./choices.tsx"));
    const need = (): void => {
      if (!arrived) throw new NotLoaded("", load);
    };
    // A choice cannot go on without them, so the engine waits as it does for a piece of the story.
    const wait = (): unknown => asks && !arrived && pause === session.game.state.pause && session.act(need);
    load().catch(wait);
    setTimeout(wait, USUAL_LOAD_MS);
  }, [pause]);
  return parts;
}
