/** The part for maps that are written as text. */
import { normaliseSymbol, type Sprite } from "../../../format/map/ascii_map.ts";
import { addToLog } from "../../dialog.ts";
import type { Game } from "../../game.ts";
import type { Value } from "../../state.ts";
import { describe, type Description, type Entity, fieldsOf, mapOf } from "../entities/entity.ts";
import { ownCopy } from "../entities/fields.ts";
import type { Draw } from "../entities/pen.ts";
import { guard } from "../events/guard.ts";
import { schedule } from "../events/tasks.ts";
import { worldApi } from "../events/world_api.ts";
import { boxesOf } from "../reactions/dialog_text.ts";
import { currentMap, type LiveMap } from "../live_map.ts";
import type { LoadModule, WorldPart } from "../part.ts";
import { definitionOf, firstCalls, type MapDefinition } from "./definition.ts";
import { updateDrawing } from "./edits/remember.ts";
import { looksOf, playerOf } from "./player.ts";
import { cornerOf, focusOf } from "./screen.ts";
import { drawSprite } from "./sprites.ts";
import { cellObjects, type KeptAscii, resize, templateOf } from "./templates.ts";

const drawCell: Draw = (entity, pen, x, y) =>
  drawSprite(mapOf(entity).map, pen, fieldsOf(entity).sprite as Sprite, x, y);

export default (_data: unknown, load: LoadModule): WorldPart => {
  const definitions = new Map<string, MapDefinition | undefined>();

  function definitionFor({ game, map }: LiveMap): MapDefinition | undefined {
    const file = map.ascii?.module;
    if (file && !definitions.has(file)) {
      definitions.set(
        file,
        guard(game, file, "the module", () => definitionOf(load, file)),
      );
    }
    return definitions.get(file!);
  }

  function describeCell(description: Description, live: LiveMap, entity: Entity): void {
    const { id, x, y, properties } = description.baked;
    const template = templateOf(live.map, properties?.symbol);
    if (!template) return;
    if (id < 0) Object.assign(description, describe({ ...template.object, id, x, y }));
    // An object module or a class may draw it otherwise.
    description.draw = drawCell;
    const { grid, ascii } = live.map;
    const [, written] = Object.entries(definitionFor(live)?.templates ?? {})
      .find(([symbol]) => normaliseSymbol(symbol) === template.symbol) ?? [];
    if (!written) return;
    const file = ascii!.module;
    if (typeof written !== "function") {
      const functions = Object.entries(written).filter(([, value]) => typeof value === "function");
      description.handlers.push({ file, table: Object.fromEntries(functions) });
      return;
    }
    const name = `the template "${template.symbol}"`;
    const table = guard(live.game, file, name, () => written([x / grid.tileWidth, y / grid.tileHeight])) ?? {};
    description.handlers.push({ file, table: { ...table } });
    const fields: Record<string, unknown> = { ...table, ...table.properties, properties: undefined };
    for (const [key, value] of Object.entries(fields)) {
      if (value === undefined || /^on[A-Z]/.test(key) || key in Object.getPrototypeOf(entity)) continue;
      // The template's function may return another value next time, so the field counts as changed, and is saved.
      fieldsOf(entity)[key] = ownCopy(value);
      delete description.fields[key];
    }
  }

  function tellPlayer(game: Game, name: "onInput" | "onTurn", input?: Value): void {
    const live = currentMap(game)!;
    const { player, module } = live.map.ascii ?? {};
    const handler = definitionFor(live)?.player?.[name] ?? player?.[name];
    if (typeof handler === "string") schedule(game, ["label", handler, ...input ? [input] : []]);
    else if (handler) {
      guard(game, module, name, () => handler((input ?? playerOf(live)) as never, worldApi(game) as never));
    }
  }

  return {
    adapt: updateDrawing,
    objects: (map) => cellObjects(map, ({ isListed }) => !isListed),
    describe: describeCell,
    open(live) {
      updateDrawing(live.game.state, live.saved, live.map);
      const { size } = live.kept as KeptAscii;
      if (size && live.map.ascii) resize(live, size);
    },
    hear({ name }, live) {
      const kept = live.kept as KeptAscii;
      if (name !== "mapDidLoad" || kept.hasShownTitle) return;
      const [{ game, map: { ascii } }, calls] = [live, firstCalls.get(definitionFor(live)!)];
      if (ascii?.title || calls) kept.hasShownTitle = true;
      for (const box of boxesOf(ascii?.title, ascii?.colors)) schedule(game, ["title", box]);
      for (const call of calls ?? []) guard(game, ascii!.module, "the module", () => call(worldApi(game)));
    },
    notice(live) {
      if (live.map.ascii?.camera) (live.kept as KeptAscii).corner = cornerOf(live);
    },
    press({ game, map }, button) {
      if (map.ascii && !map.movement) schedule(game, ["playerInput", button]);
      return false;
    },
    focus: focusOf,
    drawPlayer(live, pen, x, y) {
      const { ascii, grid } = live.map;
      if (!ascii) return false;
      const { sprite, visible } = looksOf(live);
      if (visible) drawSprite(live.map, pen, sprite, x - grid.tileWidth / 2, y - grid.tileHeight / 2);
      return true;
    },
    tasks: {
      playerInput: (game, input: string) => tellPlayer(game, "onInput", input),
      playerTurn: (game) => tellPlayer(game, "onTurn"),
      title(game, text: string) {
        addToLog(game, { kind: "notice", ...game.line(text) });
        game.state.pause = { kind: "line" };
      },
    },
  };
};
