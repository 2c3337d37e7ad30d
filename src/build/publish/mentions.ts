/** Which files some texts can name, also in pieces. It errs on the side of "can". */
import { decodePath } from "../source/layout/urls.ts";

const NAME_LETTER = /[\p{L}\p{N}\p{M}_.-]/u;
/** Longer than any file's name. */
const REACH = 300;
const BEFORE_PLACEHOLDERS = /([\w/.-]*)(?:[%$]\{[^{}]*\}[\w/.-]*)+$/;

/** The written parts of a name: `img/%{x}_sad.png` has the head `img/` and the tail `_sad.png`. */
interface Mention {
  head: string;
  tail: string;
}

export class Mentions {
  readonly #mentions = new Map<string, Mention>();
  readonly #extension: RegExp;
  readonly #loneExtension: RegExp;

  /** Only names with these extensions are looked for. */
  constructor(extensions: string[]) {
    this.#extension = new RegExp(`\\.(?:${extensions.join("|")})(?![a-z\\d])`, "gi");
    this.#loneExtension = new RegExp(`(?<=^|["'\`])(?:${extensions.join("|")})(?=$|["'\`])`, "gi");
  }

  /** `isCut` says that the game may cut names apart, so that one name can turn into any other of its kind. */
  add(written: string, isCut = false): void {
    const text = written.includes("%") ? written.replace(/(%[\da-f]{2})+/gi, decodePath) : written;
    if (text !== written) this.#scan(written, isCut);
    this.#scan(text, isCut);
  }

  canName(path: string): boolean {
    const whole = plain(path);
    const name = whole.slice(whole.lastIndexOf("/") + 1);
    return this.#mentions.has(`/${name}`) || this.#mentions.values().some(({ head, tail }) =>
      // What stands before a name may be the rest of an escape, as in `\ncat.png`.
      whole.includes(head) && (name.endsWith(tail) || tail.slice(1) === name)
    );
  }

  #scan(text: string, isCut: boolean): void {
    for (const [extension] of text.matchAll(this.#loneExtension)) this.#note("", `.${extension}`);
    for (const { 0: extension, index } of text.matchAll(this.#extension)) {
      const before = isCut ? "" : text.slice(Math.max(0, index - REACH), index);
      let start = before.length;
      while (start > 0 && NAME_LETTER.test(before[start - 1])) start--;
      // An escaped letter, as in `caf\u00e9.png`, hides what the name is.
      const isEscaped = before[start - 1] === "\\" && /^[ux][\da-f]{2}/i.test(before.slice(start));
      this.#note(headOf(before.slice(0, start)), (isEscaped ? "" : before.slice(start)) + extension);
    }
  }

  #note(head: string, tail: string): void {
    const mention = { head: plain(head), tail: plain(tail) };
    this.#mentions.set(`${mention.head}/${mention.tail}`, mention);
  }
}

/** What is written before the placeholders of the name that ends a text. */
function headOf(text: string): string {
  const match = text.endsWith("}") ? BEFORE_PLACEHOLDERS.exec(text) : null;
  // An escape, a step back or a path from another folder says nothing of where the file lies.
  if (!match || text[match.index - 1] === "\\" || /\.\/|\/\/|public\//.test(match[1])) return "";
  return match[1].replace(/^\//, "");
}

function plain(text: string): string {
  return text.normalize().toLowerCase();
}
