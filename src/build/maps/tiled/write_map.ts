import { Buffer } from "node:buffer";
import { dirname, extname, resolve } from "node:path";
import { ContentError } from "../../source/diagnostics.ts";
import type { Element, TileMap } from "./model.ts";
import { withRelativePaths } from "./syntax/element.ts";
import { printJson } from "./syntax/print_json.ts";
import { printXml } from "./syntax/print_xml.ts";
import { layerElement } from "./write/layers.ts";
import { partElement, unless } from "./write/parts.ts";
import { tilesetElement } from "./write/tilesets.ts";

/** The content for `file`: TMX with CSV data if its name ends in `.tmx`, else JSON, with paths relative to it. */
export function encodeMap(map: TileMap, file: string): Uint8Array {
  const root = withRelativePaths(mapElement(map), dirname(resolve(file)));
  const isXml = extname(file).toLowerCase() === ".tmx";
  if (!isXml) refuseEmbeddedImages(root);
  const pieces = isXml ? printXml(root) : printJson(root);
  return Buffer.concat(pieces.map((piece) => typeof piece === "string" ? Buffer.from(piece) : piece));
}

function mapElement(map: TileMap): Element {
  const staggered = map.orientation === "staggered" || map.orientation === "hexagonal";
  return partElement("map", map, {
    version: map.uninterpreted?.attributes.version ?? "1.10",
    orientation: map.orientation,
    renderorder: map.renderOrder,
    width: map.width,
    height: map.height,
    tilewidth: map.tileWidth,
    tileheight: map.tileHeight,
    infinite: map.infinite,
    hexsidelength: map.orientation === "hexagonal" ? map.hexSideLength : unless(map.hexSideLength, 0),
    staggeraxis: staggered ? map.staggerAxis : unless(map.staggerAxis, "y"),
    staggerindex: staggered ? map.staggerIndex : unless(map.staggerIndex, "odd"),
    parallaxoriginx: unless(map.parallaxOriginX, 0),
    parallaxoriginy: unless(map.parallaxOriginY, 0),
    backgroundcolor: map.backgroundColor,
    nextlayerid: map.nextLayerId,
    nextobjectid: map.nextObjectId,
  }, [...map.tilesets.map((use) => tilesetElement(use, map)), ...map.layers.map((layer) => layerElement(layer, map))]);
}

function refuseEmbeddedImages({ name, children, at }: Element): void {
  if (name === "image" && children.length > 0) {
    throw new ContentError(at, "unsupported", "The JSON form cannot hold an embedded image. Write a .tmx file.");
  }
  children.forEach(refuseEmbeddedImages);
}
