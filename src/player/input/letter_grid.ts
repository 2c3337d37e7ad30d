/** Lets a gamepad write in a text field. */
import { announceEdit } from "./adjust.ts";
import { LETTERS_A_ROW } from "./focus.ts";
import { INPUT_TEXTS } from "./texts.ts";

const LETTERS = "abcdefghijklmnopqrstuvwxyz0123456789";

export function openLetters(field: HTMLInputElement): void {
  closeLetters();
  const grid = Object.assign(document.createElement("div"), { className: "letter-grid" });
  grid.style.setProperty("--columns", String(LETTERS_A_ROW));
  const addKey = (text: string, ariaLabel: string | null, onclick: () => void): HTMLElement => {
    const key = Object.assign(document.createElement("button"), { type: "button", ariaLabel, onclick });
    key.className = "nrt-button";
    key.textContent = text;
    return grid.appendChild(key);
  };
  const write = (value: string): void => {
    field.value = value;
    announceEdit(field);
  };
  const keys = [...LETTERS].map((_, index) =>
    addKey(LETTERS[index], null, () => write(field.value + keys[index].textContent))
  );
  addKey("⇧", INPUT_TEXTS.shift, () => {
    const letters = keys[0].textContent === LETTERS[0] ? LETTERS.toUpperCase() : LETTERS;
    keys.forEach((key, index) => key.textContent = letters[index]);
  });
  addKey("_", INPUT_TEXTS.space, () => write(`${field.value} `));
  addKey("←", INPUT_TEXTS.erase, () => write([...field.value].slice(0, -1).join("")));
  addKey("OK", null, () => {
    closeLetters();
    field.form?.requestSubmit();
  });
  field.closest("form, .setting-item")?.append(grid);
  keys[0].focus();
  grid.scrollIntoView({ block: "nearest" });
}

/** Returns whether the letters were open. */
export function closeLetters(): boolean {
  const grid = document.querySelector("#narrat .letter-grid");
  grid?.parentElement?.querySelector("input")?.focus();
  grid?.remove();
  return Boolean(grid);
}
