/**
 * The part that moves the player a cell a turn. Each stage of a turn is a task that looks at the map afresh, so it
 * meets what the handlers before it have left there.
 */
import { cellAtPoint, cellCentre } from "../../../format/map/geometry.ts";
import type { Point } from "../../../format/map/shapes.ts";
import type { Game } from "../../game.ts";
import { type Entity, positionOf } from "../entities/entity.ts";
import { interact } from "./interaction.ts";
import { schedule } from "../events/tasks.ts";
import { overlaps } from "../geometry/collision.ts";
import { currentMap, type LiveMap } from "../live_map.ts";
import { type Button, facingFor } from "./walking.ts";
import type { WorldPart } from "../part.ts";
import type { Task } from "../state.ts";
import { type CellPosition, GLIDE_MS } from "../entities/cells.ts";
import { areasAt, areasOnlyAt, isOnMap, neighbourOf, obstaclesOn, standingPoint, targetsOf } from "./steps.ts";

/** What this part stores in `LiveMap.kept`. */
export interface Turns {
  turn?: number;
  hasMoved?: boolean;
}

const tellAll = (entities: readonly Entity[], event: string): Task[] => entities.map(({ id }) => ["tell", id, event]);

export function placePlayer(live: LiveMap, cell: CellPosition): void {
  Object.assign(live.player, standingPoint(live.map, cell), { touching: areasAt(live, cell).map(({ id }) => id) });
  live.playerGlide = undefined;
}

function press(live: LiveMap, button: Button): boolean {
  const { game, map, player } = live;
  if (map.movement !== "grid") return false;
  const input: Task = ["playerInput", button];
  if (button === "ACTION") {
    schedule(game, input);
    interact(live);
    return true;
  }
  player.facing = facingFor(button);
  (live.kept as Turns).hasMoved = true;
  const from = cellAtPoint(map.grid, player);
  const to = neighbourOf(map.grid, from, player.facing);
  const stage = (name: string): Task => ["stage", name, from, to];
  if (!isOnMap(map, to)) schedule(game, input);
  else if (obstaclesOn(live, from, to).length > 0) {
    schedule(game, ...tellAll(targetsOf(live, from, to), "collideStart"), input, stage("react"), stage("meet"));
  } else {
    schedule(game, ...tellAll(areasOnlyAt(live, from, to), "leave"), input, ["step", to]);
    schedule(game, stage("start"), stage("react"), stage("meet"));
  }
  for (const task of tellAll(live.listeners("onTurn"), "turn")) schedule(game, task);
  schedule(game, ["playerTurn"], ["countTurn"], stage("finish"));
  return true;
}

function stage(game: Game, name: string, from: CellPosition, to: CellPosition): void {
  const live = currentMap(game);
  for (const { id, solid } of live ? targetsOf(live, from, to) : []) {
    if (name === "start") schedule(game, ["tell", id, "enterStart"]);
    else schedule(game, name === "meet" ? ["tell", id, solid ? "collide" : "enter"] : [name, id]);
  }
}

/** The player may share a cell with a solid entity, but is not sent to one. */
function roomNear(live: LiveMap, point: Point, tiles: number): Point | undefined {
  const { grid, bounds } = live.map;
  const feet = live.feetAt(point);
  if (overlaps(feet, bounds) && !live.wallsNear(feet).some((wall) => overlaps(feet, wall))) return point;
  const [column, row] = cellAtPoint(grid, point);
  const steps = Array.from({ length: 2 * tiles + 1 }, (_, index) => index - tiles);
  const distance = ({ x, y }: Point): number => (x - point.x) ** 2 + (y - point.y) ** 2;
  return steps.flatMap((down) => steps.map((across) => cellCentre(grid, column + across, row + down)))
    .sort((a, b) => distance(a) - distance(b)).find((centre) => live.isFree(centre));
}

export default (): WorldPart => ({
  press,
  roomNear,
  tasks: {
    stage,
    step(game, to: CellPosition) {
      const live = currentMap(game)!;
      const from = positionOf(live.player);
      placePlayer(live, to);
      live.playerGlide = { from, start: live.world.time, ms: GLIDE_MS };
    },
    countTurn(game) {
      const kept = currentMap(game)!.kept as Turns;
      kept.turn = (kept.turn ?? 0) + 1;
    },
  },
});
