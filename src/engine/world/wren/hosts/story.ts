/** The story's variables, labels and sounds. */
import { toPath, write } from "../../../interpreter/variables.ts";
import type { Value } from "../../../state.ts";
import { activeMap } from "../../classes/active.ts";
import { schedule } from "../../events/tasks.ts";
import { worldApi } from "../../events/world_api.ts";
import { readContext } from "../../objects/context.ts";

/** A constructor that runs again after a load causes nothing. */
const unlessRepeated = (work: () => unknown): void => void (activeMap().isOpening || work());

export const Story = {
  get: (path: string): Value => readContext(activeMap().game, toPath(path)),
  set: (path: string, value: Value): void => unlessRepeated(() => write(activeMap().game, toPath(path), () => value)),
  /** The label starts once no script runs. */
  run: (label: string, args: Value = []): void =>
    unlessRepeated(() => schedule(activeMap().game, ["label", label, ...Array.isArray(args) ? args : [args]])),
  play_sound: (cue: string): void =>
    unlessRepeated(() => activeMap().game.host.effect({ type: "cue", cue, volume: 1 })),
};

/** The `world` of handlers, of whichever game runs. */
export const World = /* @__PURE__ */ new Proxy({}, { get: (_, name) => Reflect.get(worldApi(activeMap().game), name) });
