import { SETTING_TEXTS } from "../../dialogs/texts.ts";
import { INPUT_TEXTS } from "../../input/texts.ts";
import { OFFLINE_TEXTS } from "../../offline/texts.ts";
import { ROLLBACK_TEXTS } from "../../rollback/texts.ts";
import { SAVE_TEXTS } from "../../saves/texts.ts";
import { TEXTS } from "../../texts.ts";
import { MAP_TEXTS } from "../../world/texts.ts";
import { CHECK_TEXTS } from "../checks/texts.ts";
import { MENU_TEXTS } from "../menus/texts.ts";
import { READING_TEXTS } from "../../reading/texts.ts";
import { FIELD_TEXTS } from "../text_field/texts.ts";
import { MODE_TEXTS } from "../text_modes/texts.ts";

export type InterfaceText = string | ((...args: never[]) => string);

/** All of the player's own texts, by the group that PO files know them under. */
export const INTERFACE_TEXTS: Record<string, Record<string, InterfaceText>> = {
  player: TEXTS,
  settings: SETTING_TEXTS,
  saves: SAVE_TEXTS,
  menus: MENU_TEXTS,
  input: INPUT_TEXTS,
  reading: READING_TEXTS,
  field: FIELD_TEXTS,
  checks: CHECK_TEXTS,
  modes: MODE_TEXTS,
  rollback: ROLLBACK_TEXTS,
  map: MAP_TEXTS,
  offline: OFFLINE_TEXTS,
};
