/** The overlay of mistakes, and the frame of the development panel. */
import type { News, Problem } from "../../../format/live.ts";
import type { LiveGame } from "../bridge.ts";
import { element } from "../element.ts";
import css from "./style.css" with { type: "text" };

const PANEL_KEY = "F2";

export class Workbench {
  readonly #errors = element("div", { role: "alert" });
  readonly #overlay = element(
    "section",
    { className: "overlay", ariaLabel: "Mistakes", hidden: true, tabIndex: 0 },
    element("button", { onclick: () => this.#dismiss() }, "Dismiss"),
    this.#errors,
  );
  readonly #summary = element("summary");
  readonly #details = element("details", { ontoggle: () => this.#list() }, this.#summary);
  readonly #panel = element(
    "section",
    { className: "panel", ariaLabel: "Development panel", hidden: true, tabIndex: -1 },
    this.#details,
  );
  readonly #toggle = element("button", {
    className: "toggle",
    title: `Development panel (${PANEL_KEY})`,
    ariaExpanded: "false",
    onclick: () => this.#open(Boolean(this.#panel.hidden)),
  });
  readonly #root = element("aside", { id: "storykiln-dev" }, this.#overlay, this.#toggle, this.#panel);
  readonly #dialogs = new MutationObserver(() => this.mount());
  #game?: LiveGame;
  #news?: News;
  /** Where the focus was before the panel took it. */
  #returnTo?: HTMLElement;
  #shownErrors = "";

  /** It is made before the player starts, so its listeners come first and can keep events from the game. */
  constructor() {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    document.adoptedStyleSheets.push(sheet);
    this.#root.ariaLabel = "Storykiln";
    this.#root.popover = "manual";
    addEventListener("keydown", (event) => this.#onKey(event), true);
    addEventListener("wheel", (event) => this.#holds(event) && event.stopImmediatePropagation(), true);
    // After a click, the next Space is meant for the story.
    this.#root.addEventListener("click", ({ detail, target }) => {
      if (detail > 0) (target as Element).closest<HTMLElement>("button, summary, [type=checkbox]")?.blur();
    });
  }

  /** All that lies outside a modal dialog is inert, so this moves into one, and shows above it as a popover. */
  mount(): void {
    this.#dialogs.observe(document.body, { subtree: true, attributeFilter: ["open"] });
    const parent = [...document.querySelectorAll("dialog:modal")].at(-1) ?? document.body;
    if (this.#root.parentNode === parent) return;
    parent.append(this.#root);
    this.#root.showPopover();
  }

  addGame(game: LiveGame): void {
    this.#game = game;
    this.#panel.append(game.tools);
    game.show(!this.#panel.hidden);
  }

  tell(news: News): void {
    const { problems, omitted, isBuilt } = this.#news = news;
    const errors = problems.filter(({ severity }) => severity === "error");
    const count = problems.length + omitted;
    this.#summary.textContent = `Errors, warnings and hints: ${count}`;
    this.#list();
    // The gravest problem comes first.
    this.#setState(problems[0]?.severity ?? "sound", count > 0 ? `Dev (${count})` : "Dev");
    // What was dismissed stays away until it changes.
    if (JSON.stringify(errors) === this.#shownErrors) return;
    this.#shownErrors = JSON.stringify(errors);
    const heading = isBuilt ? "The build failed. The last good one keeps running." : "The build failed.";
    this.#errors.replaceChildren(...errors.length > 0 ? [element("h2", {}, heading), ...errors.map(describe)] : []);
    this.#overlay.hidden = errors.length === 0;
  }

  fail(error: unknown): void {
    console.error(error);
    this.#shownErrors = "";
    this.#errors.replaceChildren(element("h2", {}, "The game could not be updated."), element("p", {}, String(error)));
    this.#overlay.hidden = false;
  }

  lose(): void {
    this.#setState("error", "Dev (no server)");
  }

  #list(): void {
    const { problems = [], omitted = 0 } = this.#details.open && this.#news || {};
    const rest = omitted > 0 ? [element("p", {}, `The terminal lists ${omitted} more.`)] : [];
    while (this.#summary.nextSibling) this.#summary.nextSibling.remove();
    this.#details.append(...problems.map(describe), ...rest);
  }

  #setState(state: string, text: string): void {
    this.#toggle.dataset.state = state;
    this.#toggle.textContent = text;
  }

  #holds({ target }: Event): boolean {
    return target instanceof Node && this.#root.contains(target);
  }

  #onKey(event: KeyboardEvent): void {
    const isInside = this.#holds(event);
    if (event.key === PANEL_KEY) this.#open(Boolean(this.#panel.hidden) || !isInside);
    else if (event.key === "Escape" && !this.#overlay.hidden) this.#dismiss();
    else if (event.key === "Escape" && isInside) this.#open(false);
    else return isInside ? event.stopImmediatePropagation() : undefined;
    event.stopImmediatePropagation();
    event.preventDefault();
  }

  #dismiss(): void {
    this.#overlay.hidden = true;
  }

  #open(isOpen: boolean): void {
    const focused = document.activeElement as HTMLElement;
    const isInside = this.#root.contains(focused);
    this.#panel.hidden = !isOpen;
    this.#toggle.ariaExpanded = String(isOpen);
    this.#game?.show(isOpen);
    if (isOpen) {
      if (!isInside) this.#returnTo = focused;
      this.#panel.focus();
    } else if (isInside) {
      focused.blur();
      this.#returnTo?.focus();
    }
  }
}

function describe({ severity, file, line, column, message, source }: Problem): HTMLElement {
  const quoted = source ? [element("pre", {}, source[0], element("mark", {}, source[1] || " "))] : [];
  const place = element("code", {}, `${file}:${line}:${column}`);
  return element("article", { className: severity }, element("p", {}, place, ` ${severity}: ${message}`), ...quoted);
}
