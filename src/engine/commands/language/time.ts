import type { Game } from "../../game.ts";
import type { CommandGroup } from "../table.ts";

export const timeNow = (game: Game): number => game.host.now();
export const totalPlaytime = (game: Game): number => game.state.playTime;
export const sessionPlaytime = (game: Game): number => game.sessionTime;
export const toSeconds = (_: Game, ms: number): number => Math.floor(ms / 1000);
export const toMinutes = (_: Game, ms: number): number => Math.floor(ms / 60_000);
export const toHours = (_: Game, ms: number): number => Math.floor(ms / 3_600_000);
export const toDays = (_: Game, ms: number): number => Math.floor(ms / 86_400_000);

export const timeCommands: CommandGroup = {
  title: "Time",
  module: import.meta.url,
  commands: {
    time_now: { run: timeNow, params: [], doc: "Milliseconds since 1970." },
    total_playtime: { run: totalPlaytime, params: [], doc: "Milliseconds played in this game." },
    session_playtime: { run: sessionPlaytime, params: [], doc: "Milliseconds played since it was started or loaded." },
    to_seconds: { run: toSeconds, params: ["ms: number"], doc: "Whole seconds." },
    to_minutes: { run: toMinutes, params: ["ms: number"], doc: "Whole minutes." },
    to_hours: { run: toHours, params: ["ms: number"], doc: "Whole hours." },
    to_days: { run: toDays, params: ["ms: number"], doc: "Whole days." },
  },
};
