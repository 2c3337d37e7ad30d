import type { VNode } from "preact";
import { pick } from "../../engine/pick.ts";
import { own } from "../../engine/values/records.ts";
import type { ChoiceOption } from "../../engine/state.ts";
import type { PartProps } from "../feature.ts";
import { classes } from "../ui/classes.ts";
import { Html } from "../ui/html.tsx";
import { MoreBelow } from "./more_below.tsx";

export function Choices({ session, options }: PartProps & { options: ChoiceOption[] }): VNode {
  const { game } = session;
  const { choicePrompts, choiceTextTemplate } = game.config.choices;
  return (
    <>
      <div class="dialog-answers dialog-choices">
        {options.map(({ text, flag = "", seen, locked, check }, index) => {
          const prompt = own(choicePrompts, flag);
          const fill = (template: string | undefined, choice: string): string =>
            template === undefined ? choice : template.split(/%\{\$?choice\}/)
              .map((part) => game.text(part.replace(/%\{\$?index\}/g, String(index + 1)))).join(choice);
          return (
            <button
              key={index}
              type="button"
              class={classes(
                "dialog-choice override current",
                seen && "seen-before",
                locked && "strike-anim",
                prompt?.cssClass,
              )}
              disabled={locked}
              onClick={() => session.act(pick, index)}
            >
              {choiceTextTemplate === undefined && <span class="choice-index" aria-hidden="true">{index + 1}</span>}
              <span>
                {check &&
                  session.features.map(({ Check }, at) => Check && <Check key={at} session={session} check={check} />)}
                <Html
                  session={session}
                  class="choice-text"
                  html={fill(choiceTextTemplate, fill(prompt?.textTemplate, text))}
                />
              </span>
            </button>
          );
        })}
      </div>
      <MoreBelow />
    </>
  );
}
