/** Turns values into text that is fit to show. */

/** Such as `1 label` or `1,200 labels`. */
export function counted(count: number, noun: string): string {
  // `toLocaleString` would load the data of locales, which no other part of a small build needs.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Control characters in a game's files must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, "\ufffd");
}

/** For an element or a quoted attribute. XML has no way to write most control characters. */
export function escapeXml(text: string): string {
  return text.toWellFormed().replace(/[\p{Cc}\ufffe\uffff]/gu, " ").replace(
    /[&<>"]/g,
    (mark) => `&#${mark.charCodeAt(0)};`,
  );
}

/** An author's code may throw any value. */
export function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error);
}
