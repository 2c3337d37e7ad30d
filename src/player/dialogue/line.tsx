import type { ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import { own } from "../../engine/values/records.ts";
import type { LogEntry } from "../../engine/state.ts";
import type { PartProps } from "../feature.ts";
import { ReturnButton } from "../rollback/return_button.tsx";
import type { Rollback } from "../rollback/use_rollback.ts";
import { classes } from "../ui/classes.ts";
import { ConfigText, Html, styleText } from "../ui/html.tsx";

interface LineProps extends PartProps {
  entry: LogEntry;
  isNew: boolean;
  hasChoices: boolean;
  rollback: Rollback;
  class?: string;
  /** Whether the name is only read out, because the line before has it too. */
  hidesName?: boolean;
  /** Whether the name has the character's very colour, rather than one that is mixed for contrast. */
  hasExactColor?: boolean;
  /** What follows the text in its box. */
  children?: ComponentChildren;
}

/** One entry of the log. It is kept as it was rendered, so that a long history costs little. */
export function Line(props: LineProps): VNode {
  const { isNew, hasChoices, entry, rollback: { checkpoints } } = props;
  const isOutOfReach = entry.serial < (checkpoints.list.find(({ stop }) => stop === "line")?.serial ?? Infinity);
  return useMemo(() => <Box {...props} />, [
    isNew,
    hasChoices,
    entry.oldChoices,
    isOutOfReach,
    props.class,
    props.children,
  ]);
}

function Box(props: LineProps): VNode {
  const { session, entry, isNew, hasChoices, rollback, hidesName, hasExactColor, children } = props;
  const { kind, who, text, check, oldChoices } = entry;
  const speaks = kind !== "check" && kind !== "notice";
  const quotes = kind === "talk" || kind === "think";
  const character = speaks ? own(session.game.config.characters.characters, who) : undefined;
  // A speaker who is not in the config goes by their id.
  const { name, style = {} } = character ?? { name: quotes ? who : "" };
  return (
    <div
      class={classes(
        "dialog-box override",
        isNew ? "dialog-box-new" : "dialog-box-old",
        `dialog-${kind}`,
        hasChoices && "has-choices",
        entry.joins && "joins",
        props.class,
      )}
      aria-live={isNew || !speaks ? undefined : "off"}
      style={styleText(session, { "--speaker-color": style.color ?? "var(--secondary)", ...style.boxCss })}
    >
      {!isNew && <ReturnButton rollback={rollback} serial={entry.serial} />}
      <div class="dialog-content">
        {name && (
          <ConfigText
            session={session}
            class={hidesName ? "unseen" : "dialog-title override"}
            style={styleText(session, { ...hasExactColor && style.color && { color: style.color }, ...style.nameCss })}
            html={name}
            place={`characters.${who}`}
          />
        )}
        {name && !hidesName && <span class="dialog-separator override" />}
        {!entry.joins && " "}
        {check && session.features.map(({ Check }, at) => Check && <Check key={at} session={session} check={check} />)}
        {!check && (
          <Html
            session={session}
            class={`dialog-text override ${quotes ? kind : "text"}-command`}
            style={styleText(session, style.textCss)}
            html={(style.textTags ?? "") + text}
          />
        )}
        {children}
      </div>
      {oldChoices?.map((html, index) => <Html key={index} session={session} class="dialog-choice old" html={html} />)}
    </div>
  );
}
