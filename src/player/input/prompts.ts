/** Shows which key or gamepad button does what, for the device that was used last. */
import { isOnTitle, type Session } from "../session.ts";
import { addStyles } from "../ui/add_styles.ts";
import { BUTTONS, SUB_TABS } from "./actions.ts";
import { openDialog } from "./focus.ts";
import { PAD } from "./gamepad.ts";
import { type Action, keyOf } from "./hotkeys.ts";
import { INPUT_TEXTS } from "./texts.ts";

type Device = "pointer" | "keyboard" | "gamepad";
type LegendAction = Action & keyof typeof INPUT_TEXTS;

const PROMPTED = { ...BUTTONS, continue: ".interact-button" };

export class Prompts {
  device: Device = "pointer";
  readonly #root = document.getElementById("narrat")!;
  readonly #badges = addStyles("");
  readonly #legend = Object.assign(document.createElement("div"), { className: "input-legend", ariaHidden: "true" });

  constructor(readonly session: Session) {
    session.listen(({ type }) => type === "change" && queueMicrotask(() => this.#showLegend()));
  }

  use(device: Device): void {
    if (device === this.device) return;
    this.device = this.#root.dataset.input = device;
    const rules = Object.entries(PROMPTED).map(([action, selector]) => {
      const name = this.#nameOf(action as Action);
      // The empty alternative keeps the prompt out of the button's accessible name.
      return name ? `:is(${selector}){--prompt:${JSON.stringify(name)} / ""}` : "";
    });
    this.#badges.replaceSync(`@layer storykiln{${rules.join("")}}`);
    this.#showLegend();
  }

  /** Undefined if the action gets no prompt. */
  #nameOf(action: Action): string | undefined {
    const { config } = this.session.game;
    const { showPromptsOnGamepad = true, showPromptsOnKeyboard = true } = config.common.input ?? {};
    if (this.device === "gamepad" && showPromptsOnGamepad) return PAD[action];
    if (this.device !== "keyboard" || !showPromptsOnKeyboard) return undefined;
    return keyOf(config, action)?.replace(" ", "space").replace("pageup", "PgUp").replace("pagedown", "PgDn")
      .replace(
        /^./,
        (first) => first.toUpperCase(),
      );
  }

  #showLegend(): void {
    const entries = this.#legendActions().flatMap((action) => {
      const name = this.#nameOf(action);
      if (!name) return [];
      const entry = document.createElement("span");
      entry.append(Object.assign(document.createElement("kbd"), { textContent: name }), ` ${INPUT_TEXTS[action]}`);
      return entry;
    });
    this.#legend.replaceChildren(...entries);
    if (entries.length === 0) this.#legend.remove();
    else (openDialog() ?? this.#root).append(this.#legend);
  }

  #legendActions(): LegendAction[] {
    const { game } = this.session;
    const dialog = openDialog();
    if (game.config.common.input?.showBottomLegend === false) return [];
    if (!dialog) {
      // A keyboard's few keys are on their buttons, and the picture should not move at the first of them.
      if (this.device !== "gamepad") return [];
      return isOnTitle(game) ? ["continue"] : ["continue", "cancel", "viewportSelect"];
    }
    const needs = {
      cancel: ".close-button",
      nextTab: "[role=tab]",
      subNextTab: `.modal-section + .modal-section, ${SUB_TABS}`,
    };
    const offered = (Object.keys(needs) as (keyof typeof needs)[]).filter((id) => dialog.querySelector(needs[id]));
    return ["continue", ...offered];
  }
}
