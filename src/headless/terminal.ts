/** A game as plain text. */
import process from "node:process";
import { createInterface } from "node:readline";
import type { Game } from "../engine/game.ts";
import { own } from "../engine/values/records.ts";
import type { CheckLabel, LogEntry } from "../engine/state.ts";
import { tooltipMarks } from "../format/text/tooltip_marks.ts";
import { unmask } from "../engine/values/typed_text.ts";
import { type Button, canWalk, openedMap } from "../engine/world/mod.ts";
import { type Answer, clickableButtons, interactions, objectionTo, PRESSES, usableItems } from "./answers.ts";
import { mapView } from "./map_view.ts";
import type { Audience } from "./playthrough.ts";

/** On a map, a line of these letters is that many presses. */
const LETTERS: Record<string, Button> = { w: "UP", a: "LEFT", s: "DOWN", d: "RIGHT", e: "ACTION" };

/** Turns a game's HTML into text that is safe to print. */
type ToText = (game: Game, html: string) => string;

async function loadToText(): Promise<ToText> {
  const { document } = (await import("linkedom")).parseHTML("<html></html>");
  return ({ config }, html) => {
    const holder = document.createElement("div");
    holder.innerHTML = html.replace(tooltipMarks(config.tooltips.options), "$1").replace(/<br\s*\/?>/gi, "\n");
    return unmask(holder.textContent ?? "").replace(/[^\P{Cc}\n\t]/gu, "");
  };
}

function describeCheck({ skill, difficulty }: CheckLabel, outcome?: string): string {
  return `[${[skill, difficulty, outcome].filter(Boolean).join(" - ")}]`;
}

/** Returns a log entry as HTML. Notices are left out, because they repeat notifications that are printed anyway. */
function describeEntry(game: Game, { kind, who, text, check }: LogEntry): string | undefined {
  if (check) return describeCheck(check, check.succeeded ? "Success" : "Failure");
  if (kind === "notice") return undefined;
  const name = game.text(own(game.config.characters.characters, who)?.name ?? who, `characters.${who}`);
  return (name ? `${name}: ` : "") + (kind === "talk" ? `"${text}"` : text);
}

/** What the player can pick now, as HTML, with the answer for each. */
function menuOf(game: Game): { text: string; answer: Answer }[] {
  const { pause } = game.state;
  if (pause?.kind === "choice") {
    return pause.options.map(({ text, check, locked }, answer) => ({
      text: (check ? `${describeCheck(check)} ` : "") + text + (locked ? " (closed)" : ""),
      answer,
    }));
  }
  if (pause) return [];
  const { buttons, items } = game.config;
  return [
    ...canWalk(game) ? PRESSES.map((press) => ({ text: press, answer: { press } })) : [],
    ...game.state.world?.player ? [{ text: "Wait a second", answer: { wait: 1000 } }] : [],
    ...clickableButtons(game).map((click) => ({
      text: game.text(buttons.buttons[click].text ?? click),
      answer: { click },
    })),
    ...interactions(game).flatMap((answer) => "sprite" in answer ? [{ text: `Click ${answer.sprite}`, answer }] : []),
    ...usableItems(game).map((use) => ({ text: `Use ${game.text(items.items[use].name)}`, answer: { use } })),
  ];
}

/** Prints the dialogue, and the menu before each answer. */
export async function terminalAudience(answer: Audience["answer"], keyboard?: Keyboard): Promise<Audience> {
  const toText = await loadToText();
  return {
    effect(effect, game): void {
      const html = effect.type === "line"
        ? describeEntry(game, effect.entry)
        : effect.type === "notify" && `(${effect.text})`;
      if (html) console.log("%s", toText(game, html));
    },
    answer(game): ReturnType<Audience["answer"]> {
      const typedAhead = keyboard?.typedAhead(game);
      if (typedAhead) return typedAhead;
      const live = keyboard && !game.running && openedMap(game);
      if (live) console.log("%s\n%s", mapView(live), 'Walk with w, a, s and d, and act with e, as in "ddse". Or:');
      menuOf(game).forEach(({ text }, index) => console.log("%s", `  ${index + 1}. ${toText(game, text)}`));
      return answer(game);
    },
  };
}

/** Reads answers from standard input: the number of an entry of the menu, or the text for a field. */
export class Keyboard implements Disposable {
  readonly #input = createInterface({ input: process.stdin, terminal: false });
  readonly #lines = this.#input[Symbol.asyncIterator]();
  #presses: Button[] = [];

  /** The next press of the last line. A choice or a field drops the rest. */
  typedAhead(game: Game): Answer | undefined {
    if (!canWalk(game)) this.#presses = [];
    const press = this.#presses.shift();
    return press && { press };
  }

  async answer(game: Game): Promise<Answer | undefined> {
    const menu = menuOf(game);
    while (game.running || menu.length > 0) {
      process.stderr.write("> ");
      const { value, done } = await this.#lines.next();
      if (done) break;
      if (game.state.pause?.kind === "text") return value;
      if (canWalk(game) && /^[wasde]+$/i.test(value.trim())) {
        this.#presses = [...value.trim().toLowerCase()].map((letter) => LETTERS[letter]);
        return this.typedAhead(game);
      }
      const answer = menu[Number(value) - 1]?.answer;
      if (answer !== undefined && !objectionTo(game, answer)) return answer;
      console.error(`Type the number of an open option, from 1 to ${menu.length}.`);
    }
  }

  async confirm(question: string): Promise<boolean> {
    process.stderr.write(`${question} [y/N] `);
    const { value = "" } = await this.#lines.next();
    return /^y(es)?$/i.test(value.trim());
  }

  [Symbol.dispose](): void {
    this.#input.close();
  }
}
