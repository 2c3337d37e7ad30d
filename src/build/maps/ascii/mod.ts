/** Maps that are written as text, on their way to the one bake. */
import { existsSync } from "node:fs";
import { automapWithRules, findRulesFile } from "../automap/mod.ts";
import type { LabelUse } from "../bake/baking.ts";
import type { MapSource } from "../bake_folder.ts";
import { digest } from "../../source/cache.ts";
import type { Report } from "../../source/diagnostics.ts";
import { slashPath } from "../../source/layout/paths.ts";
import type { BakedMap } from "../../../format/map/baked_map.ts";
import type { MapFile } from "../tiled/find_map_files.ts";
import { bakeCells, type Plan } from "./bake_cells.ts";
import { checkSymbols, entryCells } from "./check_cells.ts";
import { readLegend } from "./legend.ts";
import { besideMap, toModel } from "./model.ts";
import { readSketch, type Sketch } from "./sketch.ts";
import { Sprites } from "./sprites.ts";

const DEFAULT_SCREEN = 8;
const DEFAULT_BACKGROUND = 1;
/** The `volume` at which sounds are as loud as the player's settings say. */
const DEFAULT_VOLUME = 0.5;

/** Gives nothing if the faults that it has reported leave no map. */
export async function openAsciiMap(
  root: string,
  { name, file }: MapFile,
  report: Report,
): Promise<MapSource | undefined> {
  const sketch = await readSketch(root, file, report);
  if (!sketch) return undefined;
  const { options } = sketch;
  const sprites = new Sprites(sketch);
  const legend = readLegend(sketch, sprites);
  checkSymbols(sketch, legend);
  const settings = settingsOf(sketch, sprites);
  const plan: Plan = { sketch, legend, entries: entryCells(sketch, legend), pictures: sprites.pictures, settings };
  const background = backgroundOf(sketch, sprites);
  const rulesFile = rulesOf(sketch, sprites);
  const labels = [...[...legend.values()].flatMap(({ labels }) => labels), ...playerLabels(sketch)]
    .map((label) => ({ ...label, owner: `${label.owner} of the map "${name}"` }));
  return {
    // A module may depend on anything, so it always runs, and its result is what must be unchanged.
    inputs: [rulesFile, digest(JSON.stringify([options, settings, [...legend], [...sprites.pictures]]))],
    load() {
      const map = toModel(sketch, legend);
      for (const picture of sprites.pictures.values()) if ("file" in picture) map.sources.add(picture.file);
      return rulesFile ? automapWithRules(map, report, { rulesFile }) : map;
    },
    async bake(map) {
      const result = await bakeCells(map, name, plan);
      Object.assign(result.baked, background && { background }, viewOf(sketch, result.baked));
      return { ...result, labels: [...result.labels, ...labels] };
    },
  };
}

function rulesOf(sketch: Sketch, sprites: Sprites): string | undefined {
  const { options: { rules, tileset }, source, report } = sketch;
  if (rules === undefined) return tileset && findRulesFile(source.file, report);
  if (!sprites.hasTileset(sketch.at("rules"))) return undefined;
  if (existsSync(besideMap(sketch, rules))) return besideMap(sketch, rules);
  report.error(sketch.at("rules"), "missing-file", `The rules file "${rules}" does not exist.`);
}

function settingsOf(sketch: Sketch, sprites: Sprites): Plan["settings"] {
  const { colors, player, title, volume, cameraWidth, cameraHeight } = sketch.options;
  const { visible, onInput, onTurn } = player;
  const [width, height] = [cameraWidth ?? cameraHeight, cameraHeight ?? cameraWidth];
  return {
    colors,
    player: { sprite: sprites.read(player.sprite, sketch.at("player", "sprite")) ?? 0, visible, onInput, onTurn },
    ...(width && height && { camera: { width, height } }),
    ...(title !== undefined && { title: [title].flat().map(String) }),
    ...(volume !== undefined && { volume: volume / DEFAULT_VOLUME }),
    ...(sketch.isModule && { module: slashPath(sketch.root, sketch.source.file) }),
  };
}

function playerLabels({ options: { player }, at }: Sketch): LabelUse[] {
  return (["onInput", "onTurn"] as const)
    .flatMap((key) => player[key] ? [{ name: player[key], at: at("player", key), owner: "the player" }] : []);
}

function backgroundOf(sketch: Sketch, sprites: Sprites): string | undefined {
  const { background, colors, tileset } = sketch.options;
  if (background === undefined) return tileset ? undefined : colors[DEFAULT_BACKGROUND];
  if (typeof background === "string") return background;
  return sprites.hasColor(background, sketch.at("background")) ? colors[background] : undefined;
}

/** A map with a tileset fills the window as Tiled's do, unless it asks for a screen or a camera. */
function viewOf({ options }: Sketch, { grid }: BakedMap): Pick<BakedMap, "view"> {
  const { tileset, screenWidth, screenHeight, cameraWidth, cameraHeight } = options;
  if (tileset && !(screenWidth || screenHeight || cameraWidth || cameraHeight)) return {};
  const [width, height] = [screenWidth ?? DEFAULT_SCREEN, screenHeight ?? DEFAULT_SCREEN];
  return { view: { width: width * grid.tileWidth, height: height * grid.tileHeight } };
}
