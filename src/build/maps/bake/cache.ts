/** When the result of an earlier bake still holds. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { serialize } from "node:v8";
import { ownSource } from "../../source/own_source.ts";
import { Cache, digest, digestOfFile } from "../../source/cache.ts";
import type { Diagnostic } from "../../source/diagnostics.ts";
import type { BakedMap } from "../../../format/map/baked_map.ts";
import type { Signature } from "../../../format/map/signature/signature.ts";
import type { TileMap } from "../tiled/model.ts";
import { imageFiles } from "./atlas/image_sizes.ts";
import type { LabelUse, MapPlaces } from "./baking.ts";

export interface Bake {
  baked: BakedMap;
  signature: Signature;
  labels: LabelUse[];
  places: MapPlaces;
  /** The PNG file of each atlas. Absent in a dry run. */
  images?: Uint8Array[];
  diagnostics: Diagnostic[];
}

interface Entry extends Bake {
  stamp: string;
  /** The digest of each file that the bake read. */
  files: Map<string, string>;
}

/** The folders of the code whose change may change a bake. */
export const CODE = ["build/maps", "build/source", "engine", "format"];

let codeDigest: string | undefined;

function digestOfCode(): string {
  // The address of a remote copy holds its version.
  if (!import.meta.url.startsWith("file:")) return import.meta.url;
  const files = CODE.map((name) => ownSource(name)).flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).sort().map((name) => join(folder, name))
  );
  // It holds the versions of the packages that cut polygons and encode atlases.
  const manifest = ownSource("../package.json");
  return digest([manifest, ...files.filter((file) => /\.[jt]s$/.test(file))].map(digestOfFile).join());
}

/** Stands for a model's content. One that cannot be copied gets a new stamp each time. */
export function stampOf(map: TileMap): string {
  try {
    return digest(serialize(map));
  } catch {
    return crypto.randomUUID();
  }
}

/** One build's view of the cache. A `stamp` holds whatever a bake depends on besides the content of its files. */
export class BakeCache {
  readonly #store: Cache<Entry>;
  /** Maps share tilesets and rules. */
  readonly #digests = new Map<string, string>();

  constructor(folder: string) {
    this.#store = new Cache(join(folder, "maps"));
  }

  find(file: string, stamp: string): Bake | undefined {
    const entry = this.#store.read(file);
    if (entry?.stamp !== (codeDigest ??= digestOfCode()) + stamp) return undefined;
    return [...entry.files].every(([file, known]) => this.digestOf(file) === known) ? entry : undefined;
  }

  /** Call it as soon as the map is read, so that an edit during the bake is noticed by the next one. */
  filesOf(map: TileMap): Entry["files"] {
    return new Map([...map.sources, ...imageFiles(map)].map((file) => [file, this.digestOf(file)]));
  }

  keep(file: string, stamp: string, files: Entry["files"], bake: Bake): void {
    this.#store.write(file, { ...bake, stamp: (codeDigest ??= digestOfCode()) + stamp, files });
  }

  digestOf(file: string): string {
    if (!this.#digests.has(file)) this.#digests.set(file, digestOfFile(file));
    return this.#digests.get(file)!;
  }
}
