export { enterMap, leaveMap, settle, spaceOf } from "./presence.ts";
export { type Button, canWalk, press, STEP_MS, walk, walkStartsScript } from "./walking.ts";
