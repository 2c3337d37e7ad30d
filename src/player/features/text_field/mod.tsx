import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { submitText } from "../../../engine/inputs.ts";
import type { Feature, PartProps } from "../../feature.ts";
import { classes } from "../../ui/classes.ts";
import { FIELD_TEXTS } from "./texts.ts";

export const feature: Feature = {
  Answer({ session }) {
    const { pause } = session.game.state;
    return pause?.kind === "text" ? <TextField key={pause} session={session} /> : null;
  },
};

function TextField({ session }: PartProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => input.current!.focus(), []);
  const submit = (event: Event): void => {
    event.preventDefault();
    session.act(submitText, input.current!.value);
  };
  return (
    <form class="dialog-answers dialog-form" onSubmit={submit}>
      <input
        ref={input}
        id="player-input-field"
        class={classes("nrt-input", session.game.config.narrat && "label-input input")}
        aria-label={FIELD_TEXTS.answer}
        autocomplete="off"
      />
      <button type="submit" id="player-input-submit" class="nrt-button button">{FIELD_TEXTS.submit}</button>
    </form>
  );
}
