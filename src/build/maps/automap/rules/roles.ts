import { ContentError, type Report } from "../../../source/diagnostics.ts";
import { allLayers, FLIP_DIAGONAL, FLIP_HORIZONTAL, FLIP_VERTICAL, ROTATE_HEX_120 } from "../../tiled/cells.ts";
import type { Layer, ObjectLayer, TileLayer, TileMap } from "../../tiled/model.ts";
import { INPUT_OPTIONS, readOptions } from "./options.ts";

export interface InputLayer {
  layer: TileLayer;
  index: string;
  target: string;
  negated: boolean;
  autoEmpty: boolean;
  /** The bits of a cell that are compared. */
  mask: number;
}

export interface OutputLayer {
  layer: TileLayer | ObjectLayer;
  index: string;
  target: string;
}

export interface Roles {
  inputs: InputLayer[];
  outputs: OutputLayer[];
  regions: Partial<Record<"both" | "input" | "output", TileLayer>>;
  options: ObjectLayer[];
}

const ROLE_NAMES = `A rule map's layers are named "input_LAYER", "inputnot_LAYER", "output_LAYER", "regions" or ` +
  `"rule_options"; begin a name with "//" to leave the layer out.`;

/** Sorts the layers of a rule map by what their names say. Throws a `ContentError` if they make no rules. */
export function readRoles(ruleMap: TileMap, report: Report): Roles {
  const roles: Roles = { inputs: [], outputs: [], regions: {}, options: [] };
  for (const layer of allLayers(ruleMap)) {
    if (layer.kind === "group" || layer.kind === "image" || layer.name.startsWith("//")) continue;
    const regions = /^regions(?:.*(input|output))?$/.exec(layer.name.toLowerCase());
    const [, keyword, index, target] = /^(inputnot|input|output)([^_]*)_(.*)$/is.exec(layer.name) ?? [];
    if (regions) {
      const side = (regions[1] ?? "both") as keyof Roles["regions"];
      if (layer.kind !== "tiles") throw faultyLayer(layer, "must be a tile layer.");
      if (roles.regions[side]) {
        throw faultyLayer(layer, "repeats a regions layer. A rule map may have only one of each.");
      }
      roles.regions[side] = layer;
    } else if (layer.name.toLowerCase() === "rule_options") {
      if (layer.kind !== "objects") throw faultyLayer(layer, "must be an object layer.");
      roles.options.push(layer);
    } else if (keyword?.toLowerCase() === "output") {
      roles.outputs.push({ layer, index, target });
    } else if (keyword) {
      if (layer.kind !== "tiles") throw faultyLayer(layer, "must be a tile layer.");
      roles.inputs.push({ layer, index, target, negated: /not$/i.test(keyword), ...inputOptions(layer, report) });
    } else if (layer.name.includes("_")) {
      report.warn(layer.at, "unknown-rule-layer", `The layer "${layer.name}" is ignored. ${ROLE_NAMES}`);
    } else {
      throw faultyLayer(layer, `has no role. ${ROLE_NAMES}`);
    }
  }
  const missing = roles.inputs.length === 0 ? "input" : roles.outputs.length === 0 ? "output" : undefined;
  if (missing) throw new ContentError(ruleMap.at, "bad-rule-map", `The rule map has no "${missing}_LAYER" layer.`);
  return roles;
}

function inputOptions(layer: TileLayer, report: Report): Pick<InputLayer, "autoEmpty" | "mask"> {
  const options = readOptions(layer, INPUT_OPTIONS, report);
  const ignored = (options.IgnoreHorizontalFlip ? FLIP_HORIZONTAL : 0) |
    (options.IgnoreVerticalFlip ? FLIP_VERTICAL : 0) |
    (options.IgnoreDiagonalFlip ? FLIP_DIAGONAL : 0) |
    (options.IgnoreHexRotate120 ? ROTATE_HEX_120 : 0);
  return { autoEmpty: options.AutoEmpty ?? options.StrictEmpty ?? false, mask: ~ignored };
}

function faultyLayer(layer: Layer, fault: string): ContentError {
  return new ContentError(layer.at, "bad-rule-map", `The layer "${layer.name}" ${fault}`);
}
