/** The part for what ACTION does with `flavorText` and `hackable`. */
import { notify } from "../../dialog.ts";
import type { Game } from "../../game.ts";
import { own } from "../../values/records.ts";
import { type Entity, fieldsOf } from "../entities/entity.ts";
import { broadcastLater } from "../events/events.ts";
import { schedule } from "../events/tasks.ts";
import type { WorldPart } from "../part.ts";
import { completedObjectives } from "./context.ts";

function objectiveOf(entity: Entity): string | undefined {
  const { hackable, objectiveName } = fieldsOf(entity);
  return hackable && objectiveName ? String(objectiveName) : undefined;
}

export default (): WorldPart => ({
  isUsable: (entity) => Boolean(fieldsOf(entity).flavorText || objectiveOf(entity)),
  use(target, { game }) {
    const [{ flavorText }, objective] = [fieldsOf(target), objectiveOf(target)];
    if (flavorText) schedule(game, ["flavorText", String(flavorText)]);
    if (!objective) return;
    broadcastLater(game, { name: "objectiveDidOpen", target });
    schedule(game, ["label", objective, target.id], ["judge", objective]);
    broadcastLater(game, { name: "objectiveDidClose", target });
  },
  tasks: {
    flavorText: (game: Game, text: string) => notify(game, text),
    judge(game: Game, objective: string) {
      if (!own(completedObjectives(game), objective)) broadcastLater(game, { name: "objectiveFailed", objective });
    },
  },
});
