import { existsSync } from "node:fs";
import { resolve } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { UsageError } from "./usage.ts";

/** No real argument can hold this character. */
const TEXT_MARK = "\0";
const CHECKOUT = resolve(fileURLToPath(new URL("../../../", import.meta.url)));

/** cac would read the folder `007` as the number 7, so whatever looks like a number is marked as text. */
export function markAsText(argument: string): string {
  const [, flag = "", value] = argument.match(/^(--[^=]+=)?(.*)$/s)!;
  return Number.isNaN(Number(value)) ? argument : flag + TEXT_MARK + value;
}

export function unmark(text: string): string {
  return text.replaceAll(TEXT_MARK, "");
}

/** The value of an option such as `--port <n>`, by its placeholder: `n` is a whole number, the others are text. */
export function optionValue(flag: string, placeholder: string, given: unknown): string | number {
  if (Array.isArray(given)) throw new UsageError(`${flag} is given more than once.`);
  const text = typeof given === "string" ? unmark(given) : "";
  if (text === "") throw new UsageError(`${flag} needs a value.`);
  if (placeholder !== "n") return text;
  if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new UsageError(`${flag} needs a whole number, not "${text}".`);
}

/** The folder that the command was typed in. `deno task` leaves it for the checkout before it starts us. */
export function typedIn(target = "."): string {
  const [cwd, initial] = [process.cwd(), process.env.INIT_CWD];
  if (cwd !== CHECKOUT || !initial || !existsSync(initial)) return cwd;
  // The variable can also be left over from an outer task, such as an npm script.
  return existsSync(resolve(initial, target)) || !existsSync(target) ? initial : cwd;
}
