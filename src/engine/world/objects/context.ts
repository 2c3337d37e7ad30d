/** The game's state, as bound properties and `world.getContext` see it. */
import type { Game } from "../../game.ts";
import type { Path } from "../../interpreter/path.ts";
import { ROOTS } from "../../interpreter/variables.ts";
import { own } from "../../values/records.ts";
import type { Dictionary, Value } from "../../state.ts";

/** Has each completed objective twice: as `objective`, and as `quest.objective`. */
export function completedObjectives({ state }: Game): Record<string, boolean> {
  return Object.fromEntries(
    Object.entries(state.quests).flatMap(([quest, { objectives }]) =>
      Object.keys(objectives).filter((id) => objectives[id].state === "completed")
        .flatMap((id) => [[id, true], [`${quest}.${id}`, true]])
    ),
  );
}

export function levelState({ state }: Game): Dictionary {
  return state.world!.levelState ??= {};
}

/** A step in brackets may be quoted. */
export function unquote(step: string): string {
  return step.replace(/^(["'])(.*)\1$/, "$2");
}

/** Unlike a script's read, it sees no label's locals. */
export function readContext(game: Game, path: Path): Value {
  const [first, ...rest] = path.map((step) => Array.isArray(step) ? String(readContext(game, step)) : unquote(step));
  const root = own(game.state.data, first) ?? own({ ...ROOTS, completedObjectives, levelState }, first)?.(game);
  return rest.reduce((holder, key) => own(holder as Dictionary, key), root as Value);
}
