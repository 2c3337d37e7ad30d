/** The text modes. All of them are the one panel in another shape, so its live region and its pace outlast a change. */
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { currentTextMode } from "../../../engine/commands/text_modes.ts";
import { own } from "../../../engine/values/records.ts";
import { DialoguePanel } from "../../dialogue/panel.tsx";
import type { DialogueProps, Feature } from "../../feature.ts";
import type { Session } from "../../session.ts";
import { classes } from "../../ui/classes.ts";
import { Html } from "../../ui/html.tsx";
import { followAnchor } from "./bubble.ts";
import { ModeButtons } from "./buttons.tsx";
import { startOfLine } from "./lines.ts";
import type { OwnModes } from "./own_modes.ts";

export function feature(ownModes: OwnModes): Feature {
  return { Dialogue: (props) => <Dialogue {...props} ownModes={ownModes} /> };
}

function Dialogue({ session, rollback, ownModes }: DialogueProps & { ownModes: OwnModes }): VNode {
  const { game } = session;
  const { log, text = {}, data, pause } = game.state;
  const mode = currentTextMode(game);
  const line = log.at(-1);
  const Own = own(ownModes, mode);
  const frame = useRef<HTMLDivElement>(null);
  const asks = pause?.kind === "choice" || pause?.kind === "text";

  // Another component makes a new live region, and what one holds from the start is not announced.
  const lastOwn = useRef(Own);
  const unheard = useMemo(() => lastOwn.current !== Own ? line : undefined, [Own]);
  lastOwn.current = Own;

  useLayoutEffect(() => {
    if (mode === "bubble") return followAnchor(session, frame.current!);
    if (mode === "nvl") flipFullPage(session, frame.current!);
  });

  return (
    <>
      <DialoguePanel
        session={session}
        rollback={rollback}
        mode={{
          frame,
          class: classes(
            `mode-${mode} icon-${text.icon ?? "next"}`,
            mode !== "panel" && "text-mode",
            line && text.flipped?.includes(line.who) && "face-flipped",
            line && text.hiddenAt === line.serial && !asks && game.running && "box-hidden",
          ),
          from: mode === "panel" ? undefined : mode === "nvl" ? 0 : startOfLine(log),
          buttons: <ModeButtons session={session} rollback={rollback} hasLog={mode !== "panel"} />,
          wrap: Own && ((children) => <Own line={line} data={data}>{children}</Own>),
        }}
      />
      <p class="unseen" aria-live="polite">{line && line === unheard && <Html session={session} html={line.text} />}</p>
    </>
  );
}

/** Where a page starts is state, so a save or a rollback shows the same page again. */
function flipFullPage(session: Session, frame: Element): void {
  const { game } = session;
  const page = frame.querySelector(".dialog-container");
  const start = startOfLine(game.state.log);
  if (!page || page.scrollHeight <= page.clientHeight + 1 || start <= game.state.logStart) return;
  game.state.logStart = start;
  session.render();
}
