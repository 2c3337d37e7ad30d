import type { Session } from "../session.ts";

/** Whether the game is now shown in narrat's layout. On a phone it is not, even if it was written for narrat. */
export function inNarratLayout(session: Session): boolean {
  return session.features.some(({ layout }) => layout?.applies(session));
}
