/** Records which lines with side effects have run, so that an update which moves one cannot make it run twice. */
import { hashOf, type Line, SHOWS_OR_BRANCHES } from "../../format/program.ts";
import type { Game } from "../game.ts";
import type { CallFrame } from "../state.ts";

/** How many such lines are recorded for a running label. */
const REMEMBERED_EFFECTS = 50;
/** How many finished labels keep their record. */
const REMEMBERED_LABELS = 12;

export function noteEffect(frame: CallFrame, [id, , keyword]: Line): void {
  if (SHOWS_OR_BRANCHES.test(keyword)) return;
  if ((frame.ran ??= []).push(id) > REMEMBERED_EFFECTS) frame.ran.shift();
}

export function noteEnd({ state, program }: Game, { label, ran = [] }: CallFrame): void {
  const { repeats } = program.label(label);
  const idsWhere = (repeated: boolean): string[] => ran.filter((id) => Boolean(repeats?.[hashOf(id)]) === repeated);
  state.left = (state.left ?? []).filter(([name]) => name !== label).slice(1 - REMEMBERED_LABELS);
  state.left.push([label, idsWhere(false), idsWhere(true)]);
}
