/** Stories with a fault that few routes reach. */

export const FAIL = "run (concat no where)";

const choice = (options: string[]) =>
  `  choice:\n    "Which?"\n${options.map((line, index) => `    "Option ${index}":\n      ${line}\n`).join("")}`;
const times = <T>(length: number, make: (index: number) => T) => Array.from({ length }, (_, index) => make(index));

/** Eight choices of three add to one number, and one of the 6,561 routes fails. */
export const SUM_LOCK = times(8, (dial) => choice(times(3, (turn) => `add data.sum ${turn * 3 ** dial}`))).join("") +
  `  if (== $data.sum 4321):\n    ${FAIL}\n`;

/** Twelve flags, and one of the 4,096 routes fails. */
export const FLAG_LOCK = times(12, (flag) => choice(times(2, (on) => `set data.f${flag} ${on}`))).join("") +
  `  if (&& ${times(12, (flag) => `(== $data.f${flag} ${Number(flag % 3 === 0)})`).join(" ")}):\n    ${FAIL}\n`;

/** Puts 3^15 routes before a lock. The last lines read what they set, so that no two can be merged. */
export function behindPrefix(lock: string) {
  const prefix = times(15, (at) => choice(times(3, (value) => `set data.p${at} ${value}`))).join("");
  return prefix + lock + times(15, (at) => `  if (== $data.p${at} 1):\n    "Mood ${at}."\n`).join("");
}

/** Puts a hub before a lock, where a number that is read can grow for ever. */
export function besideCounter(lock: string) {
  const hub = choice(["add data.days 1\n      jump main", '"Onward."']);
  return `${hub}${lock}  if (< $data.days 0):\n    "Never."\n`;
}

export const asMain = (body: string) => `main:\n${body}  "The end."\n`;
