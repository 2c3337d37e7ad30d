export { enterMap, leaveMap, settle, spaceOf } from "./presence.ts";
export { type Button, canWalk, press, STEP_MS, walk } from "./walking.ts";
