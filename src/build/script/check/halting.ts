/** The literal arguments that a built-in command is certain to halt on. A test runs every command against this. */
import { MAX_LAYER } from "../../../engine/commands/screens.ts";
import { stageCommands } from "../../../engine/commands/stage.ts";
import { baseSettings, customSettings } from "../../../engine/settings.ts";
import { own } from "../../../engine/values/records.ts";
import { Entity } from "../../../engine/world/entities/entity.ts";
import { SCREENSHAKE } from "../../../engine/commands/presentation.ts";
import type { GameSource } from "../../source/game_source.ts";
import { messageOf } from "../../source/wording.ts";
import type { Param } from "../signature.ts";
import { literalText, type Node } from "../syntax/tree.ts";

/** No command can do with another kind of value in the place of one of these. */
const STRICT_TYPES =
  `array object label item stat quest objective skill achievement setting screen button file map entry
  animation sprite-animation text-mode`.split(/\s+/);

/** The other parameters whose values are checked at run time, by keyword. */
const STRICT_PARAMS: Record<string, string> = {
  "+": "a b more",
  "-": "b more",
  "*": "a b more",
  "/": "more",
  concat: "a more",
  join: "parts",
  split: "separator text",
  str_search: "text",
  regex_search: "text",
  new: "kind",
  add_item: "amount",
  remove_item: "amount",
  set_stat: "value",
  add_stat: "amount",
  set_level: "level",
  add_level: "levels",
  add_xp: "xp",
  roll: "difficulty",
  set_screen: "layer",
  empty_layer: "layer",
  play: "mode",
  pause: "mode",
  resume: "mode",
  stop: "mode",
  bubble_at: "y",
  text_box: "action",
  flip_face: "character",
  continue_icon: "icon",
  set_cell: "column row",
  move_entity: "to",
  move_entity_wait: "to",
  move_camera: "to",
  move_camera_wait: "to",
  face_entity: "direction",
  set_entity: "field",
  shake_camera: "pixels ms",
};

/** These give an empty answer, or do without the argument. */
const TOLERANT = ["has_item?", "item_amount?", "has_achievement?", "create_object", "create_sprite"];

/** These go through the values that they are given, so they miss none, and halt on an `undefined`. */
const FOLDING = ["+", "-", "*", "/", "concat", "join"];

/** Whether a value of the wrong kind halts the command. */
export function haltsOnMisfit(keyword: string, { name, types: [type] }: Param): boolean {
  if (TOLERANT.includes(keyword)) return false;
  return Object.hasOwn(stageCommands.commands, keyword) || STRICT_TYPES.includes(type) ||
    Boolean(own(STRICT_PARAMS, keyword)?.split(" ").includes(name));
}

export function haltsWithout(keyword: string, param: Param): boolean {
  return !param.optional && !FOLDING.includes(keyword) && haltsOnMisfit(keyword, param);
}

export function haltsOnUndefined(keyword: string): boolean {
  return FOLDING.includes(keyword);
}

/** Gives the index of the argument at fault, and what is wrong with it. */
type Limit = (args: Node[], source: GameSource) => [index: number, message: string] | undefined;

const isLiteral = (node?: Node): boolean => node?.kind === "constant" || literalText(node) !== undefined;
const valueOf = (node?: Node): unknown => node && node.kind !== "call" && isLiteral(node) ? node.value : undefined;
const isAbsent = (node?: Node): boolean => !node || (isLiteral(node) && valueOf(node) === undefined);

const layerAt = (index: number): Limit => (args) => {
  const layer = valueOf(args[index]);
  if (typeof layer !== "number" || (Number.isInteger(layer) && layer >= 0 && layer <= MAX_LAYER)) return;
  return [index, `A layer is a whole number from 0 to ${MAX_LAYER}, not ${layer}.`];
};

const parsedAt = (index: number, noun: string, parse: (text: string) => unknown): Limit => (args) => {
  if (args[index] && !isLiteral(args[index])) return;
  try {
    parse(String(valueOf(args[index])));
  } catch (error) {
    return [index, `This is no ${noun}: ${messageOf(error)}.`];
  }
};

const placeAt = (index: number): Limit => (args) => {
  const isColumn = typeof valueOf(args[index]) === "number";
  if (isColumn && isAbsent(args[index + 1])) return [index, "A column needs a row after it."];
};

const animation: Limit = ([, node], { config: { animations } }) => {
  const frames = own(animations.animations, literalText(node) ?? "")?.keyframes;
  if (typeof frames !== "string" || frames === SCREENSHAKE || own(animations.keyframes, frames)) return;
  return [1, `The animation "${literalText(node)}" has the unknown keyframes "${frames}".`];
};

const setting: Limit = ([name, value], source) => {
  const id = literalText(name) ?? "";
  const isNumber = typeof own({ ...customSettings(source), ...baseSettings(source) }, id) === "number";
  if (!isNumber || (value && !isLiteral(value)) || Number.isFinite(Number(valueOf(value)))) return;
  return [1, `The setting "${id}" needs a number, not "${valueOf(value)}".`];
};

const entityField: Limit = ([who, name, value]) => {
  const field = literalText(name);
  if (field === undefined) return;
  if (field === "x" || field === "y") {
    const isWrong = !value || (isLiteral(value) && typeof valueOf(value) !== "number");
    return isWrong ? [2, `The field "${field}" needs a number.`] : undefined;
  }
  if (field === "facing" && (!value || isLiteral(value)) && !/^(up|down|left|right)$/.test(String(valueOf(value)))) {
    return [2, 'The field "facing" must be up, down, left or right.'];
  }
  const isFixed = literalText(who) === "player" ? field !== "facing" && field !== "hidden" : field in Entity.prototype;
  if (isFixed) return [1, `The field "${field}" cannot be set here.`];
};

const cell: Limit = (args) => {
  const index = args.slice(0, 2).map(valueOf).findIndex((at) => typeof at === "number" && !Number.isInteger(at));
  if (index >= 0) return [index, "A column and a row are whole numbers."];
};

const pattern = parsedAt(1, "regular expression", (text) => new RegExp(text));

/** The checks of values that are of the right kind, by keyword. */
export const LIMITS = new Map<string, Limit>([
  ["set_screen", layerAt(1)],
  ["empty_layer", layerAt(0)],
  ["str_search", pattern],
  ["regex_search", pattern],
  ["json_parse", parsedAt(0, "JSON", JSON.parse)],
  ["animate", animation],
  ["animate_wait", animation],
  ["set_setting", setting],
  ["set_entity", entityField],
  ["set_cell", cell],
  ["move_entity", placeAt(1)],
  ["move_entity_wait", placeAt(1)],
  ["move_camera", placeAt(0)],
  ["move_camera_wait", placeAt(0)],
  ["remove_entity", ([who]) => {
    if (literalText(who) === "player") return [0, 'The player cannot be removed. Did you mean "hide_entity"?'];
  }],
  ["bubble_at", ([x, y]) => {
    const isPoint = y && !isAbsent(y) && isLiteral(y);
    if (isPoint && isLiteral(x) && typeof valueOf(x) !== "number") return [1, 'A "y" goes only with a number for "x".'];
  }],
  ["roll", ([id, skill, difficulty]) => {
    if (!id || (isAbsent(skill) && id.kind === "constant")) return [0, "A roll needs the id of a skill check."];
    if (!isAbsent(skill) && difficulty && isAbsent(difficulty)) {
      return [2, "A roll needs a difficulty after its skill."];
    }
  }],
]);
