import { enterMap, leaveMap } from "../../world/presence.ts";
import type { CommandGroup } from "../table.ts";

export { enterMap, leaveMap };

export const worldCommands: CommandGroup = {
  title: "Maps",
  module: import.meta.url,
  commands: {
    enter_map: {
      run: enterMap,
      params: ["map", "entry?"],
      doc: "Puts the player on a map, at the entry point of that name. They walk whenever no script is running.",
    },
    leave_map: { run: leaveMap, params: [], doc: "Takes the player off the map." },
  },
};
