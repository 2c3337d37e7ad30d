import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Effect } from "../../engine/host.ts";
import type { PartProps } from "../feature.ts";
import { isOnTitle } from "../session.ts";
import { TEXTS } from "../texts.ts";
import { Busy } from "../ui/busy.tsx";
import { Html } from "../ui/html.tsx";
import { Button } from "../ui/button.tsx";
import { classes } from "../ui/classes.ts";
import { inNarratLayout } from "../ui/narrat_layout.ts";

type Notice = Extract<Effect, { type: "notify" }>;

const MAX_WAITING = 8;
const MAX_SHOWN = 4;
/** On a screen that is narrower or lower than this, toasts take turns, to leave the picture in sight. */
const SMALL_SCREEN = 500;

export function Notifications({ session }: PartProps): VNode {
  const [notices, setNotices] = useState<Notice[]>([]);
  const onTitle = isOnTitle(session.game);
  useLayoutEffect(() =>
    session.listen((signal) => {
      if (signal.type === "notify") setNotices((waiting) => [...waiting, signal].slice(-MAX_WAITING));
    }), []);
  useLayoutEffect(() => {
    if (onTitle) setNotices([]);
  }, [onTitle]);
  const drop = (notice: Notice): void => setNotices((waiting) => waiting.filter((other) => other !== notice));
  return (
    <div class="notifications-holder" aria-live="polite">
      <SaveWarning session={session} />
      <Busy session={session} />
      {notices.slice(0, Math.min(innerWidth, innerHeight) < SMALL_SCREEN ? 1 : MAX_SHOWN).map((notice) => (
        <Toast key={notice} session={session} notice={notice} drop={drop} />
      ))}
    </div>
  );
}

function SaveWarning({ session }: PartProps): VNode | null {
  const { saves, game, dialog } = session;
  const { failing } = saves.store;
  if (dialog || game.config.common.saves.disabled || !(failing || saves.moved)) return null;
  const dismiss = (): void => {
    saves.moved = false;
    session.render();
  };
  return (
    <p class="save-warning" role="alert">
      {failing ? TEXTS.notSaved : TEXTS.otherTab}
      <Button
        text={failing ? TEXTS.export : TEXTS.close}
        press={failing ? () => session.open("export") : dismiss}
      />
    </p>
  );
}

function Toast({ session, notice, drop }: PartProps & { notice: Notice; drop(notice: Notice): void }): VNode {
  useLayoutEffect(() => {
    setTimeout(drop, session.game.config.common.notifications.timeOnScreen * 1000, notice);
  }, []);
  const icon = session.imageUrl(notice.icon);
  const texts = (
    <>
      <Html session={session} class="notification-text" html={notice.text} />
      {notice.description && <Html session={session} class="notification-description" html={notice.description} />}
    </>
  );
  const { narrat } = session.game.config;
  return (
    <div class={classes("notification nrt-tile", narrat && narrat.root !== "narrat" && "tile")}>
      {icon && <img class="notification-icon" src={icon} alt="" />}
      {inNarratLayout(session) ? texts : <div>{texts}</div>}
    </div>
  );
}
