/** Checks the sprites of a sketch, and gathers the images and tiles that they name. */
import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type { Position } from "../../source/diagnostics.ts";
import { didYouMean } from "../../source/suggest.ts";
import { PALETTE_CHARACTERS } from "../../../engine/world/ascii/sprites.ts";
import { parseRows, pictureKey, type Sprite } from "../../../format/map/ascii_map.ts";
import { MAX_SIZE, type WrittenSprite } from "./schema.ts";
import type { Sketch } from "./sketch.ts";

const IMAGE = /^[^\n]+\.(png|jpe?g|webp|gif|svg|avif)$/i;

/** An image file, absolute, or a tile of the map's tileset. */
export type Picture = { at: Position } & ({ file: string } | { tile: number });

export class Sprites {
  /** By `pictureKey`. */
  readonly pictures = new Map<string, Picture>();

  constructor(readonly sketch: Sketch) {}

  /** Gives nothing for a sprite that cannot be shown. */
  read(written: WrittenSprite | undefined, at: Position): Sprite | undefined {
    if (written === undefined) return undefined;
    if (typeof written === "number") return this.hasColor(written, at) ? written : undefined;
    if (Array.isArray(written)) return this.#pixels(written.join("\n"), at);
    if (typeof written === "string") return IMAGE.test(written) ? this.#image(written, at) : this.#pixels(written, at);
    const { image, tile } = written;
    if (image !== undefined) return this.#image(image, at);
    if (tile === undefined) this.sketch.report.error(at, "bad-sprite", 'The sprite needs the key "image" or "tile".');
    else if (this.hasTileset(at)) return this.#add({ tile }, { tile, at });
  }

  hasColor(index: number, at: Position): boolean {
    const { options: { colors }, report } = this.sketch;
    if (index < colors.length) return true;
    const hint = index > 9 ? " Rows of pixels need quotes, or `|`." : "";
    report.warn(
      at,
      "unknown-color",
      `The palette has no colour ${index}. It goes from 0 to ${colors.length - 1}.${hint}`,
    );
    return false;
  }

  hasTileset(at: Position): boolean {
    const { options, report } = this.sketch;
    if (!options.tileset) report.error(at, "no-tileset", 'A tile needs a tileset. Name one with the key "tileset".');
    return Boolean(options.tileset);
  }

  #pixels(text: string, at: Position): string | undefined {
    const { options: { colors }, report } = this.sketch;
    const rows = parseRows(text);
    if (rows.length > MAX_SIZE || rows.some(({ length }) => length > MAX_SIZE)) {
      report.error(at, "too-large", `A sprite has at most ${MAX_SIZE} pixels a side.`);
      return undefined;
    }
    const stranger = rows.flat().find((character) => PALETTE_CHARACTERS.indexOf(character) >= colors.length);
    if (stranger) {
      const message = `The sprite uses "${stranger}", and the palette has only ${colors.length} colours.`;
      report.warn(
        at,
        "unknown-color",
        `${message} Write "." for a clear pixel, or an image's name with its extension.`,
      );
    }
    return rows.map((row) => row.join("")).join("\n");
  }

  #image(name: string, at: Position): Sprite | undefined {
    const { source, root, report } = this.sketch;
    const places = [dirname(source.file), resolve(root, "public")].map((folder) =>
      resolve(folder, `./${name.replaceAll("\\", "/")}`)
    );
    const file = places.find((path) => existsSync(path));
    if (file) return this.#add(name, { file, at });
    const others = places.map((path) => dirname(path)).filter((path) => existsSync(path)).flatMap((path) =>
      readdirSync(path)
    );
    const hint = didYouMean(basename(places[0]), others);
    report.warn(at, "missing-image", `The image "${name}" is neither beside the map nor in public/.${hint}`);
  }

  #add(sprite: Sprite, picture: Picture): Sprite {
    if (!this.pictures.has(pictureKey(sprite))) this.pictures.set(pictureKey(sprite), picture);
    return sprite;
  }
}
