import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Effect } from "../../engine/host.ts";
import type { PartProps } from "../feature.ts";
import { TEXTS } from "../texts.ts";
import { Html } from "./html.tsx";

type Toast = Extract<Effect, { type: "notify" }>;

const MAX_TOASTS = 5;

export function Notifications({ session }: PartProps): VNode {
  const [toasts, setToasts] = useState<Toast[]>([]);
  useLayoutEffect(() =>
    session.listen((toast) => {
      if (toast.type !== "notify") return;
      setToasts((shown) => [...shown, toast].slice(-MAX_TOASTS));
      const seconds = session.game.config.common.notifications.timeOnScreen;
      setTimeout(() => setToasts((shown) => shown.filter((other) => other !== toast)), seconds * 1000);
    }), []);
  return (
    <div class="notifications-holder" aria-live="polite">
      {session.saves.refused && <p class="save-warning" role="alert">{TEXTS.notSaved}</p>}
      {toasts.map((toast) => {
        const icon = session.imageUrl(toast.icon);
        return (
          <div key={toast} class="notification nrt-tile">
            {icon && <img class="notification-icon" src={icon} alt="" />}
            <div>
              <Html session={session} class="notification-text" html={toast.text} />
              {toast.description && (
                <Html session={session} class="notification-description" html={toast.description} />
              )}
            </div>
          </div>
        );
      })}
    </div>
  );
}
