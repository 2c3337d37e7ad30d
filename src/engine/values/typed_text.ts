/**
 * What a player types must stay text wherever a script takes it, while the author's strings may hold HTML, `%{…}` and
 * tooltip marks. So the characters that mean something there are swapped for Unicode noncharacters on the way in.
 * They keep the length, travel through variables, `concat` and saves, and are swapped back for display and comparison.
 */
const SPECIAL = "<>&\"'%{}@";
const FIRST_MASK = 0xfdd0;

/** A marker that is never displayed. It keeps typed text from being looked up as a translation key. */
export const NOT_A_KEY = "\ufdd9";

export function mask(text: string): string {
  return text.replace(/[<>&"'%{}@]/g, (letter) => String.fromCharCode(FIRST_MASK + SPECIAL.indexOf(letter)));
}

/** Gives a string as it was typed, and any other value as it is. */
export function unmask<T>(value: T): T {
  if (typeof value !== "string") return value;
  return value.replace(/[\ufdd0-\ufdd9]/g, (letter) => SPECIAL.charAt(letter.charCodeAt(0) - FIRST_MASK)) as T;
}

/** Calls an author's JavaScript with plain strings. Text that comes back from typed text counts as typed. */
export function callUnmasked(call: (...args: unknown[]) => unknown, args: unknown[]): unknown {
  const plain = args.map(unmask);
  const typed = plain.some((value, index) => typeof value === "string" && value !== args[index]);
  const guard = (result: unknown): unknown => typed && typeof result === "string" ? mask(result) : result;
  const result = call(...plain);
  return result instanceof Promise ? result.then(guard) : guard(result);
}
