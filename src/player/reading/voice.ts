/** Self-voicing: the browser's speech synthesis reads the dialogue. */
import { own } from "../../engine/values/records.ts";
import type { LogEntry } from "../../engine/state.ts";
import { unmask } from "../../engine/values/typed_text.ts";
import type { Session } from "../session.ts";
import { parseHtml } from "../ui/parse_html.ts";

export const canSpeak = (): boolean => "speechSynthesis" in globalThis;

export class Voice {
  /** The last thing queued, until it has been said. */
  #last?: SpeechSynthesisUtterance;

  constructor(readonly session: Session) {}

  get speaking(): boolean {
    return Boolean(this.#last);
  }

  stop(): void {
    // Speech that is not ours is left alone.
    if (this.#last) speechSynthesis.cancel();
    this.#last = undefined;
  }

  /** Says these lines with their speakers' names, and then the options that wait. */
  say(entries: LogEntry[]): void {
    const { game } = this.session;
    const { pause } = game.state;
    const lines = entries.map(({ kind, who, text }) => {
      const name = own(game.config.characters.characters, who)?.name ?? who;
      return name && (kind === "talk" || kind === "think") ? `${game.text(name)}: ${text}` : text;
    });
    const options = pause?.kind === "choice" ? pause.options : [];
    this.stop();
    for (const html of [...lines, ...options.flatMap(({ text, locked }, at) => locked ? [] : `${at + 1}: ${text}`)]) {
      const utterance = this.#last = new SpeechSynthesisUtterance(this.#wordsOf(html));
      utterance.lang = document.getElementById("narrat")!.closest<HTMLElement>("[lang]")?.lang ?? "";
      utterance.onend = utterance.onerror = () => {
        if (this.#last === utterance) this.#last = undefined;
      };
      speechSynthesis.speak(utterance);
    }
  }

  #wordsOf(html: string): string {
    const { session } = this;
    const parsed = parseHtml(session.features.reduce((text, { markup }) => markup?.(text, session) ?? text, html));
    for (const unsaid of parsed.querySelectorAll("rt, rp, style, script")) unsaid.remove();
    for (const lineBreak of parsed.querySelectorAll("br")) lineBreak.replaceWith(" ");
    return unmask(parsed.textContent);
  }
}
