/** The part for `events.ts`. */
import { own } from "../../values/records.ts";
import { guard } from "../events/guard.ts";
import { worldApi } from "../events/world_api.ts";
import type { LoadModule, WorldPart } from "../part.ts";
import { isLandmark } from "./landmark.ts";

/** The files that hear each map's events, by the map's name. */
export type EventFiles = Record<string, string[]>;

/** `module.exports = handler` makes the module itself the handler. */
export function handlerOf(load: LoadModule, file: string): unknown {
  const exported = load(file);
  return exported?.default ?? exported;
}

export default (files: EventFiles, load: LoadModule): WorldPart => ({
  hear(event, { game, name }) {
    for (const file of own(files, name) ?? []) {
      guard(game, file, event.name, () => (handlerOf(load, file) as CallableFunction)(event, worldApi(game)));
    }
  },
  isUsable: (entity, { name }) => own(files, name) !== undefined && isLandmark(entity),
});
