/** The parts that a panel has in any layout. */
import type { ComponentChildren, VNode } from "preact";
import { leaveGame } from "../../engine/inputs.ts";
import type { PartProps } from "../feature.ts";
import { buttonText, TEXTS } from "../texts.ts";
import { Button } from "../ui/button.tsx";
import { Choices } from "./choices.tsx";
import type { Panel } from "./use_panel.ts";

type PanelProps = PartProps & { panel: Panel };

const PACES = ["auto", "skip"] as const;

export function Speakers({ session, panel }: PanelProps): VNode {
  const line = session.game.running ? panel.lines.at(-1) : undefined;
  return (
    <>
      {session.features.map(({ Speaker }, index) => Speaker && <Speaker key={index} session={session} line={line} />)}
    </>
  );
}

export function Answers({ session }: PartProps): VNode {
  const { pause } = session.game.state;
  return (
    <>
      {pause?.kind === "choice" && <Choices key={pause} session={session} options={pause.options} />}
      {session.features.map(({ Answer }, index) => Answer && <Answer key={index} session={session} />)}
    </>
  );
}

export function Toggles({ session, panel, children }: PanelProps & { children?: ComponentChildren }): VNode {
  const { reading, showsHistory, toggleHistory } = panel;
  const toggle = (name: string, text: string, pressed: boolean, press: () => void): VNode => (
    <Button
      class={`menu-toggle-button auto-button ${name}${pressed && session.game.config.narrat ? " active" : ""}`}
      aria-pressed={pressed}
      text={text}
      press={press}
    />
  );
  return (
    <div class="auto-skip-buttons">
      {session.game.running &&
        PACES.map((pace) => toggle(pace, TEXTS[pace], reading.pace === pace, () => reading.togglePace(pace)))}
      {toggleHistory && toggle("toggle-history", TEXTS.history, showsHistory, toggleHistory)}
      {children}
    </div>
  );
}

export function LeaveButton({ session }: PartProps): VNode {
  return <Button text={buttonText(session.game.config, "main-menu")} press={() => session.act(leaveGame)} />;
}
