export { passTime, sleepTime, STEP_MS } from "./events/clock.ts";
export { currentMap, type LiveMap, openedMap } from "./live_map.ts";
export { type Button, canWalk, press, walk } from "./movement/walking.ts";
export { enterMap, leaveMap } from "./presence.ts";
export { type Input, setInput } from "./classes/input.ts";
