import type { GameSource } from "../../source/game_source.ts";
import type { CompiledGame } from "../mod.ts";

const PICTURE_COMMANDS = ["bg", "show", "enter"];

/** A game with pictures on its stage starts as a visual novel, unless it asks for the panel or is narrat's. */
export function settleTextMode({ layout, config }: GameSource, { keywords }: CompiledGame): void {
  const { dialogPanel } = config.common;
  if (layout === "narrat" || !dialogPanel.overlayMode) return;
  if (PICTURE_COMMANDS.some((keyword) => keywords.has(keyword))) dialogPanel.mode ??= "adv";
}
