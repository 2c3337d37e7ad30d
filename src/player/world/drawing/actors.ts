/** Draws the entities and the player. */
import { type Entity, PLACEMENT } from "../../../engine/world/entities/entity.ts";
import type { LiveMap } from "../../../engine/world/live_map.ts";
import { shownAt } from "../../../engine/world/entities/glide.ts";
import { type Box, growBox, moveShape, type Point } from "../../../format/map/shapes.ts";
import { drawBubble, drawFigure } from "./figure.ts";
import type { CanvasPen } from "./pen.ts";

export const OUTLINE_COLOR = "#fff3b0";

/** An outline is the shadow of a picture that is drawn this many pixels aside, where nobody sees it. */
const ASIDE = 16384;

/** A picture may reach this many tiles beyond its entity's box. */
const OVERHANG_TILES = 2;

/** An order that no entity has. Infinity would make every actor's a boxed number. */
const LAST = 2 ** 29;

export interface DrawnMoment {
  live: LiveMap;
  /** The world's time. */
  time: number;
  /** Where the player is shown. */
  player: Point;
  /** How long the player has been walking, in milliseconds. */
  walked: number;
  /** What ACTION would use. */
  usable?: Entity;
}

/** An entity where it is shown, or else the player. */
export interface Actor extends Point {
  entity?: Entity;
  /** An index of the map's layers, or -1 for the player's. */
  layer: number;
  /** 1 or 0. */
  foreground: number;
  depth: number;
  order: number;
}

/** On diamonds, things are sorted by the middle of the ground that they cover. Elsewhere by its near edge. */
function groundSlope({ map: { grid } }: LiveMap): number {
  return /^(isometric|staggered)$/.test(grid.orientation) ? grid.tileHeight / grid.tileWidth / 2 : 0;
}

/** Those who may show in a view, in no fixed order. The `gliding` may be shown far from where they are. */
export function actorsIn(
  { live, time, player }: DrawnMoment,
  view: Box,
  gliding: Set<Entity>,
  pen: CanvasPen,
): Actor[] {
  const slope = groundSlope(live);
  const actors: Actor[] = [];
  const add = (entity: Entity, x: number, y: number): void => {
    const { baked: { box, layer }, isGone, order } = entity[PLACEMENT];
    if (!entity.visible || entity.hidden || isGone) return;
    const depth = y + box.y + box.height - box.width * slope;
    actors.push({ entity, x, y, layer, foreground: entity.foreground ? 1 : 0, depth, order });
  };
  const addOnItsWay = (entity: Entity): void => {
    const at = shownAt(live, entity, entity[PLACEMENT].glide, time);
    if (at !== entity) pen.changesAt(time);
    add(entity, at.x, at.y);
  };
  gliding.forEach(addOnItsWay);
  live.bodies.some(growBox(view, OVERHANG_TILES * live.map.grid.tileWidth + live.drawMargin), (entity) => {
    if (!entity[PLACEMENT].glide) add(entity, entity.x, entity.y);
    else if (!gliding.has(entity)) addOnItsWay(entity);
  });
  if (!live.hasPlayer || live.player.hidden) return actors;
  const { player: { hitbox, sprites }, tiles, grid, movement } = live.map;
  const { width } = sprites ? tiles[sprites.down.tile] : hitbox;
  // On a grid the player covers what shares their cell.
  const gridReach = slope ? 0 : grid.tileHeight / 2;
  const depth = player.y + (movement ? gridReach : hitbox.y + hitbox.height - width * slope);
  actors.push({ entity: undefined, x: player.x, y: player.y, layer: -1, foreground: 0, depth, order: LAST });
  return actors;
}

export function drawActor(frame: DrawnMoment, pen: CanvasPen, { entity, x, y }: Actor, layerOpacity: number): void {
  pen.opacity = entity ? Math.max(0, Math.min(1, layerOpacity * entity.opacity)) : 1;
  if (!entity) return drawPlayer(frame, pen);
  const { draw, baked } = entity[PLACEMENT];
  const { strokes } = pen;
  if (entity.outlined || entity === frame.usable) outline(frame, pen, entity, x, y);
  draw(entity, pen, x, y);
  // A place with no picture of its own has nothing to outline.
  if (entity === frame.usable && pen.strokes === strokes) {
    drawBubble(pen, frame.live.map.grid, moveShape(baked.box, { x, y }));
  }
}

function outline({ live }: DrawnMoment, pen: CanvasPen, entity: Entity, x: number, y: number): void {
  const { surface, view } = pen;
  const width = Math.ceil(Math.min(live.map.grid.tileHeight * view.zoom / 16, 4 * devicePixelRatio));
  pen.view = { ...view, x: view.x - ASIDE / view.zoom, width: Infinity };
  for (const [across, down] of [[width, 0], [-width, 0], [0, width], [0, -width]]) {
    Object.assign(surface, { shadowColor: OUTLINE_COLOR, shadowOffsetX: across - ASIDE, shadowOffsetY: down });
    entity[PLACEMENT].draw(entity, pen, x, y);
  }
  surface.shadowOffsetX = surface.shadowOffsetY = 0;
  pen.view = view;
}

export function drawPlayer(frame: DrawnMoment, pen: CanvasPen): void {
  const { live, player: { x, y }, walked } = frame;
  if (live.parts.some((part) => part.drawPlayer?.(live, pen, x, y))) return;
  const sprite = live.map.player.sprites?.[live.player.facing];
  if (!sprite) return drawFigure(pen, frame);
  // The walk has a clock of its own, and at rest it asks for no further frame.
  const { painter } = pen;
  const { time, nextChange } = painter;
  painter.time = walked;
  painter.brush(live.map.tiles[walked ? painter.frameOf(sprite.tile) : sprite.tile], sprite.matrix, x, y);
  Object.assign(painter, { time, nextChange });
}
