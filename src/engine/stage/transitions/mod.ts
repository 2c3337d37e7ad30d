/** Every kind of transition, by its name. Only the build reads this; a player imports the kinds that its game uses. */
export { fade } from "./fade.ts";
export { mask } from "./mask.ts";
export { shader } from "./shader.ts";
export { shutter } from "./shutter.ts";
export { wipe } from "./wipe.ts";
