import type { VNode } from "preact";
import type { PartProps } from "../feature.ts";
import { SAVE_TEXTS } from "../saves/texts.ts";
import { isStorageTemporary } from "../saves/upkeep/eviction.ts";
import { isOnTitle, type Session } from "../session.ts";
import { buttonText, TEXTS } from "../texts.ts";
import { Button } from "../ui/button.tsx";

/** The sessions whose player has dismissed the notice of temporary storage. */
const warned = new WeakSet<Session>();

export function hasSaveNotice(session: Session): boolean {
  const { game, saves } = session;
  if (isOnTitle(game) || game.config.common.saves.disabled) return false;
  return Boolean(saves.doubt) || (isStorageTemporary() && !warned.has(session));
}

/** A bar above the game that stays until it is dismissed. The notices take turns, to leave the game its room. */
export function SaveNotices({ session }: PartProps): VNode | null {
  if (!hasSaveNotice(session)) return null;
  const { game, saves, saves: { doubt } } = session;
  const dismiss = (): void => {
    if (doubt) saves.doubt = undefined;
    else warned.add(session);
    session.render();
  };
  const oldSave = SAVE_TEXTS.oldSaveUnder(game.text(buttonText(game.config, "load-game")));
  return (
    <div class="save-warning save-notice">
      <p role="alert">{doubt ? `${SAVE_TEXTS[doubt]} ${oldSave}` : SAVE_TEXTS.temporary}</p>
      {!doubt && <Button text={TEXTS.export} press={() => session.open("export")} />}
      <Button text={TEXTS.close} press={dismiss} />
    </div>
  );
}
