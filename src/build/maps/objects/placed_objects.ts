import { join } from "node:path";
import type { MapPlaces } from "../bake/baking.ts";
import { type Position, startOf } from "../../source/diagnostics.ts";
import { type BakedMap, type BakedObject, mapKey } from "../../../format/map/baked_map.ts";
import type { Linking } from "./linking.ts";

export interface PlacedObject {
  object: BakedObject;
  mapName: string;
  places?: MapPlaces;
  /** `user` names the object for a message. */
  at: Position & { user: string };
}

/** The maps that were baked, by name. */
export function bakedMaps({ maps }: Linking): Map<string, BakedMap> {
  const all = maps.names.map((name) => [name, maps.resources.get(mapKey(name)) as BakedMap] as const);
  return new Map(all.filter(([, map]) => map));
}

/** Every object of every map, with where it is written. The cells of an ASCII map count once, as their template. */
export function* placedObjects(linking: Linking): Generator<PlacedObject> {
  for (const [mapName, { objects, ascii }] of bakedMaps(linking)) {
    const places = linking.maps.places.get(mapName);
    const placed = (object: BakedObject, noun: string): PlacedObject => {
      const at = places?.objects.get(object.id) ?? placeOfMap(linking, mapName);
      return { object, mapName, places, at: { ...at, user: `${noun} of the map "${mapName}"` } };
    };
    for (const object of objects) if (!ascii || !object.properties?.symbol) yield placed(object, `object ${object.id}`);
    for (const { object, symbol } of ascii?.templates ?? []) yield placed(object, `template "${symbol}"`);
  }
}

/** A map or an object whose class is `Module::Class`. */
export interface ClassUse {
  isLevel: boolean;
  module: string;
  className: string;
  /** The start of a message, such as `Object 3 of the map "cave" has the class "Bat::Bat"`. */
  claim: string;
  at: Position;
}

export function classUses(linking: Linking): ClassUse[] {
  const use = (isLevel: boolean, owner: string, at: Position, name = ""): ClassUse[] => {
    const [, module, className] = /^(.*?)::(.*)$/s.exec(name) ?? [];
    const claim = `${owner[0].toUpperCase()}${owner.slice(1)} has the class "${name}"`;
    return className === undefined ? [] : [{ isLevel, module, className, claim, at }];
  };
  return [
    ...[...bakedMaps(linking)].flatMap(([name, map]) =>
      use(true, `the map "${name}"`, placeOfMap(linking, name), map.class)
    ),
    ...[...placedObjects(linking)].flatMap(({ object, at: { user, ...at } }) => use(false, user, at, object.class)),
  ];
}

function placeOfMap({ root, maps }: Linking, name: string): Position {
  return maps.places.get(name)?.at ?? startOf(join(root, "maps", name));
}
