import type { VNode } from "preact";
import { getSetting } from "../engine/settings.ts";
import type { Config } from "../format/config/mod.ts";
import { FaultDialog } from "./dialogs/fault.tsx";
import type { PartProps } from "./feature.ts";
import { isOnTitle, type Session } from "./session.ts";
import { Notifications } from "./scenes/notifications.tsx";
import { PlayScene } from "./scenes/play_scene.tsx";
import { TitleMenu } from "./scenes/title_menu.tsx";
import { inNarratLayout } from "./ui/narrat_layout.ts";

export const BROWSER_FONT_SIZE = 16;

/** The whole player. Without a session it is the first paint. */
export function App({ config, session }: { config: Config; session?: Session }): VNode {
  const fontSize = session ? Number(getSetting(session.game, "fontSize")) : config.common.layout.defaultFontSize;
  const SaveNotices = session?.lazy?.SaveNotices;
  const { narrat } = config;
  const plays = session && !isOnTitle(session.game);
  const scene = plays ? <PlayScene session={session} /> : <TitleMenu config={config} session={session} />;
  const content = (
    <>
      {narrat ? <div class="game-scene" id={plays ? "scene-playing" : "scene-start-menu"}>{scene}</div> : scene}
      {session && <Overlays session={session} />}
    </>
  );
  // The themes of narrat's first versions know these two elements by other ids.
  const within = (id: string, inner: VNode): VNode => narrat?.root === "app" ? <div id={id}>{inner}</div> : inner;
  return (
    <div
      id="narrat"
      style={{ "--font-scale": fontSize / BROWSER_FONT_SIZE }}
      data-font={session && getSetting(session.game, "fontChoice")}
      data-narrat={narrat?.major}
      data-root={narrat?.root}
      data-own-layout={narrat && plays && !inNarratLayout(session) ? "" : undefined}
      onClickCapture={releaseFocus}
    >
      <div id="narrat-app-container">
        {SaveNotices && <SaveNotices session={session} />}
        {within("app-container", <main id="narrat-app">{within("app", content)}</main>)}
      </div>
    </div>
  );
}

function Overlays({ session }: PartProps): VNode {
  const Dialog = session.game.fault ? FaultDialog : session.dialog;
  return (
    <>
      {session.features.map(({ Overlay }, index) => Overlay && <Overlay key={index} session={session} />)}
      <Notifications session={session} />
      {Dialog && <Dialog session={session} />}
    </>
  );
}

/** A control that kept the focus after a mouse click would take the next Space or Enter away from the story. */
function releaseFocus({ detail, target }: MouseEvent): void {
  const control = (target as Element).closest<HTMLElement>("button, [role=log]");
  if (detail > 0 && !control?.closest("dialog")) control?.blur();
}
