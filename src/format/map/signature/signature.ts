/** What a save keeps of each map that was visited, to find it after an edit. Its size does not depend on the map's. */

/** A patch of tiles, a wall or a picture; a patch at the edge of what is drawn; an object or an entry point. */
export const [GROUND, EDGE, OBJECT] = [0, 1, 2];

/** A feature that the map has only once, and its place in pixels. */
export type Landmark = [kind: number, hash: number, x: number, y: number];

export interface Signature {
  /** A hash of all that a signature is made from. */
  revision: number;
  /** The sketches of its tiles and of its objects. */
  ground: string;
  objects: string;
  /** In pixels. */
  sizes: [tileWidth: number, tileHeight: number, originX: number, width: number, height: number];
  landmarks: Landmark[];
  /** The game's other maps that are most like it, most alike first. None of them is this map under a new name. */
  lookalikes: [nameHash: number, percent: number][];
}

export const MAX_LOOKALIKES = 4;

/** A save holds it as one text, which an autosave copies at no cost. */
export function writeSignature({ revision, ground, objects, sizes, landmarks, lookalikes }: Signature): string {
  return JSON.stringify([revision, ground, objects, sizes, landmarks, lookalikes]);
}

/** Gives nothing for a text that is absent or damaged. */
export function readSignature(text: string | undefined): Signature | undefined {
  try {
    const [revision, ground, objects, sizes, landmarks, lookalikes] = JSON.parse(text!);
    const areNumbers = (length: number) => (list: unknown[]) => list.length === length && list.every(Number.isFinite);
    const isWhole = typeof ground === "string" && typeof objects === "string" && areNumbers(5)(sizes) &&
      sizes[0] > 0 && sizes[1] > 0 && landmarks.every(areNumbers(4)) && lookalikes.every(areNumbers(2));
    return isWhole ? { revision, ground, objects, sizes, landmarks, lookalikes } : undefined;
  } catch {
    return undefined;
  }
}

/** The key of the `IndexedMap`s of a game. They are fetched only for a save whose map is not where it was. */
export const MAP_INDEX_KEY = "maps";

export interface IndexedMap extends Pick<Signature, "revision" | "ground" | "objects"> {
  name: string;
  /** The names of the entry points and the ids of the objects, for a save without a signature. */
  entries: string[];
  ids: [first: number, last: number][];
  isAscii?: boolean;
}
