/** The effects that had run when a save was made, and that an edit has put ahead of the player again. */
import { hashOf, type Label, LINE_HASH_LENGTH, SHOWS_OR_BRANCHES } from "../../../format/program.ts";
import type { Game } from "../../game.ts";
import type { GameState } from "../../state.ts";
import { labelsHolding } from "./find_label.ts";
import type { Fitting } from "./stack.ts";
import { copiesIn, copiesThen, isUnique } from "./trace.ts";

/** Gives entries for `GameState.spent`. The stack is already fitted. */
export function findSpent(game: Game, state: GameState, fittings: Fitting[]): string[] {
  return fittings.flatMap((fitting) => [...movedAhead(game, state, fitting), ...revisited(game, state, fitting)]);
}

/** The copies of a line that the player has yet to pass. */
function ahead({ stack }: GameState, label: Label, id: string, own?: Fitting["frame"]): number[] {
  const frame = own?.label === label.name && stack.includes(own) ? own : stack.findLast((f) => f.label === label.name);
  const first = frame ? frame.line + Number(frame.step > 0) : 0;
  return copiesIn(label, id).filter((index) => index >= first);
}

const entry = ({ name, lines }: Label, index: number): string => `${lines[index][0]} ${name}`;

function movedAhead(game: Game, state: GameState, { frame, place, home, ran }: Fitting): string[] {
  if (home?.revision === place.revision && state.stack.includes(frame)) return [];
  // The last of equal lines tells by its number how many of them lay behind.
  return [...new Map(ran.map((id) => [hashOf(id), id])).values()].flatMap((id) => {
    const stayed = home && copiesIn(home, id).length > 0;
    const labels = stayed ? [home.name] : isUnique(place, id) ? labelsHolding(game, id) : [];
    return labels.flatMap((name) => {
      const label = game.program.label(name);
      const coming = ahead(state, label, id, frame);
      const behindThen = Number(id.slice(LINE_HASH_LENGTH) || 1);
      const lostBehind = behindThen - (copiesIn(label, id).length - coming.length);
      const gainedAhead = coming.length - (copiesThen(place, id) - behindThen);
      return coming.slice(0, Math.max(0, Math.min(lostBehind, gainedAhead))).map((index) => entry(label, index));
    });
  });
}

/** A line that has moved into a label which the player has been through leads them through it again. */
function revisited(game: Game, state: GameState, { frame, home, ran }: Fitting): string[] {
  if (!home || frame.label === home.name || !state.stack.includes(frame)) return [];
  const wasCalled = home.lines.some(([id, , keyword, target]) =>
    keyword === "run" && target === frame.label && ran.includes(id)
  );
  const effects = game.program.label(frame.label).lines.filter(([, , keyword]) =>
    !SHOWS_OR_BRANCHES.test(keyword) && !/^(jump|return)$/.test(keyword)
  );
  const left = state.left ?? [];
  const since = left.findLastIndex(([name]) => name === frame.label);
  const visits: typeof left = wasCalled
    ? [[frame.label, effects.map(([id]) => id)]]
    : since < 0
    ? []
    : left.slice(since);
  return visits.flatMap(([name, ids]) => {
    const label = game.program.search(name);
    if (!label) return [];
    return ids.flatMap((id) => ahead(state, label, id).map((index) => entry(label, index)))
      .filter((found) => ids.includes(found.split(" ")[0]));
  });
}
