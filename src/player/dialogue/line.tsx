import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { own } from "../../engine/records.ts";
import type { LogEntry } from "../../engine/state.ts";
import type { PartProps } from "../feature.ts";
import { TEXTS } from "../texts.ts";
import { classes } from "../ui/classes.ts";
import { ConfigText, Html, styleText } from "../ui/html.tsx";

interface LineProps extends PartProps {
  entry: LogEntry;
  isNew: boolean;
}

/** One entry of the log. It is kept as it was rendered, so that a long history costs little. */
export function Line(props: LineProps): VNode {
  return useMemo(() => <Box {...props} />, [props.isNew, props.entry.oldChoices]);
}

function Box({ session, entry, isNew }: LineProps): VNode {
  const { kind, who, text, check, oldChoices } = entry;
  const speaks = kind !== "check" && kind !== "notice";
  const { name, style = {} } = (speaks && own(session.game.config.characters.characters, who)) || { name: "" };
  const shownName = name || (/talk|think/.test(kind) && !own(session.game.config.characters.characters, who) && who);
  return (
    <div
      class={classes("dialog-box override", isNew ? "dialog-box-new" : "dialog-box-old", `dialog-${kind}`)}
      aria-live={isNew || !speaks ? undefined : "off"}
      style={styleText(session, { "--speaker-color": style.color ?? "var(--secondary)", ...style.boxCss })}
    >
      <div class="dialog-content">
        {shownName && (
          <ConfigText
            session={session}
            class="dialog-title override"
            style={styleText(session, style.nameCss)}
            html={shownName}
          />
        )} {check
          ? (
            <span class="skill-check passive-skill-check">
              <CheckTag session={session} {...check} />{" "}
              <span class={check.succeeded ? "skill-check-success" : "skill-check-failed"}>
                {check.succeeded ? TEXTS.success : TEXTS.failure}
              </span>
            </span>
          )
          : (
            <Html
              session={session}
              class={`dialog-text override ${kind === "talk" || kind === "think" ? kind : "text"}-command`}
              style={styleText(session, style.textCss)}
              html={text}
            />
          )}
      </div>
      {oldChoices?.map((html, index) => <Html key={index} session={session} class="dialog-choice old" html={html} />)}
    </div>
  );
}

export function CheckTag({ session, skill, difficulty }: PartProps & { skill: string; difficulty: string }): VNode {
  return (
    <>
      <Html session={session} class="skill-check-name" html={skill} />
      {difficulty && <Html session={session} class="skill-check-difficulty" html={` · ${difficulty}`} />}
    </>
  );
}
