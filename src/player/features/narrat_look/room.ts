/** Fits narrat's page, which has a fixed size, into the room that the player has. */
import { getSetting } from "../../../engine/settings.ts";
import { findBox } from "../../page/box_events.ts";
import type { Session } from "../../session.ts";

const part = (id: string): HTMLElement => document.getElementById(id)!;

/** Whether there is room for narrat's layout. The style sheet decides, because the first paint has no script. */
export function isRoomy(): boolean {
  return getComputedStyle(part("narrat-app-container")).getPropertyValue("--roomy") !== "";
}

export function followRoom(session: Session): void {
  const root = part("narrat");
  let wasRoomy = isRoomy();
  let fontSize = "";
  // A theme's `rem` is the size that the player has chosen, unless the game shares its page.
  const setRem = (): void => {
    const wanted = wasRoomy && !findBox() ? `${getSetting(session.game, "fontSize")}px` : "";
    if (wanted !== fontSize) document.documentElement.style.fontSize = fontSize = wanted;
  };
  new ResizeObserver(([{ contentRect: { width, height } }]) => {
    const size = (name: string): number => Number(getComputedStyle(root).getPropertyValue(name));
    const scale = Math.min(width / size("--page-width"), height / size("--stage-height"));
    part("narrat-app-container").style.setProperty("--page-scale", String(scale));
    if (wasRoomy === isRoomy()) return;
    wasRoomy = !wasRoomy;
    session.render();
  }).observe(root);
  session.listen(({ type }) => type === "change" && setRem());
}
