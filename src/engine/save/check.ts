/** The shape that the engine and the player rely on. A save that lacks it is refused before it can do harm. */
import type { Save } from "../../format/save.ts";
import { MAX_CALL_DEPTH } from "../interpreter/call.ts";
import type { GameState, ScreenObject } from "../state.ts";
import { migrate } from "./migrate.ts";
import { readSave, SaveError } from "./read.ts";

type Check = (value: unknown) => boolean;

const text: Check = (value) => typeof value === "string";
const number: Check = (value) => typeof value === "number";
const index: Check = (value) => Number.isSafeInteger(value) && value as number >= 0;
const object: Check = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const present: Check = (value) => value !== undefined && value !== null;
const maybe = (check: Check): Check => (value) => !present(value) || check(value);
const optional = (check: Check): Check => (value) => value === undefined || check(value);
const listOf = (check: Check): Check => (value) => Array.isArray(value) && Array.from(value).every(check);
const tuple = (...checks: Check[]): Check => (value) =>
  Array.isArray(value) && checks.every((check, at) => check(value[at]));
const recordOf = (check: Check): Check => (value) => object(value) && Object.values(value!).every(check);
const shape = (fields: Record<string, Check>): Check => (value) =>
  object(value) && Object.entries(fields).every(([key, check]) => check((value as Record<string, unknown>)[key]));

const origin = { text, line: optional(tuple(text, text, index)), place: optional(text) };
const textOr = (check: Check): Check => (value) => text(value) || check(value);
const phraseFields = shape({
  ...origin,
  text: optional(text),
  values: optional(recordOf(textOr(shape({ ...origin, values: optional(() => false) })))),
});
const phrase: Check = (value) => phraseFields(value) && (shape({ text })(value) || shape({ line: present })(value));
/** A wording rewrites the fields that it names, so it may name no others. */
const wording = (...fields: string[]): Check =>
  optional(shape({
    language: text,
    fields: (value) =>
      recordOf(listOf(textOr(phrase)))(value) && Object.keys(value!).every((key) => fields.includes(key)),
  }));
const worded = { text, wording: wording("text"), check: maybe(shape({ wording: wording("skill", "difficulty") })) };
const options = listOf(shape({ ...worded, line: text, roll: maybe(object) }));
const entry = shape({
  ...worded,
  serial: index,
  kind: text,
  oldChoices: maybe(listOf(text)),
  oldOptions: maybe(options),
});

const PAUSES: Record<string, Check> = {
  line: object,
  choice: shape({ options }),
  text: object,
  timer: shape({ ms: present }),
  title: shape({ ms: present, behind: maybe(pause) }),
  save: object,
};

function pause(value: unknown): boolean {
  const { kind } = value as { kind: string };
  return Object.hasOwn(PAUSES, kind) && PAUSES[kind](value);
}

const frame = shape({
  label: text,
  line: index,
  step: index,
  operands: Array.isArray,
  locals: object,
  ran: optional(listOf(text)),
  options: maybe(options),
  loop: maybe(shape({ items: Array.isArray, index: Number.isInteger })),
  interrupted: maybe(shape({ pause: maybe(pause), line: maybe(entry) })),
});

const stage = shape({
  camera: object,
  actors: listOf(shape({ id: text, image: text })),
  overlays: listOf(object),
  busyUntil: number,
});

/** Scripts can put any value into `$items` and its like, so of those only the table is certain. */
const wholeState = shape({
  data: object,
  startDigest: optional(text),
  stack: listOf(frame),
  pause: maybe(pause),
  nextCard: maybe(pause),
  lastJump: text,
  seed: Number.isInteger,
  playTime: Number.isFinite,
  log: listOf(entry),
  logStart: index,
  seenChoices: text,
  lockedPicks: optional(recordOf(shape({ label: text, prompt: text, option: text, options: text }))),
  typed: optional(listOf(text)),
  left: optional(listOf(tuple(text, listOf(text), listOf(text)))),
  spent: optional(listOf(text)),
  items: object,
  stats: object,
  quests: object,
  skills: object,
  skillChecks: object,
  buttons: object,
  disabledTags: object,
  screens: listOf(maybe(present)),
  objects: Array.isArray,
  objectsMade: index,
  audio: recordOf(object),
  cast: object,
  configChanges: optional(listOf(tuple(listOf(text)))),
  dialogPanelMode: text,
  scene: text,
  text: optional(shape({
    mode: optional(text),
    anchor: optional((value) => text(value) || tuple(number, number)(value)),
    hiddenAt: optional(index),
    flipped: optional(listOf(text)),
    icon: optional(text),
  })),
  world: optional(object),
  stage: optional(stage),
});

/** Far more than any excerpt has. An alignment takes time in proportion to them. */
const MOST_EXCERPT_LINES = 2000;

const excerpt = shape({
  revision: text,
  lines: (value) => listOf(text)(value) && (value as string[]).length <= MOST_EXCERPT_LINES,
  repeated: listOf(text),
});
const places: Check = (value) =>
  listOf((place) => excerpt(index(place) ? (value as unknown[])[place as number] : place))(value);

const wholeSave = shape({
  game: text,
  savedAt: number,
  playTime: number,
  line: optional(text),
  name: optional(text),
  picture: optional(text),
  places,
});

const screenObject = shape({ anchor: object, children: Array.isArray });

/** An object that held itself would be drawn without end. */
function isTree(roots: ScreenObject[]): boolean {
  const met = new Set(roots);
  for (const one of met) {
    if (!screenObject(one) || one.children.some((child) => met.has(child))) return false;
    for (const child of one.children) met.add(child);
  }
  return true;
}

/** As `readSave`, and it looks at every part. For a save that is about to be loaded or imported. */
export function checkSave(save: Save): GameState {
  const state = readSave(save);
  try {
    const whole = wholeSave(migrate(save)) && wholeState(state) && isTree(state.objects);
    if (whole && state.stack.length <= MAX_CALL_DEPTH) return state;
  } catch {
    // Such as a pause that stands behind itself.
  }
  throw new SaveError("damaged");
}
