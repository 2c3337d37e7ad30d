/** Every kind of transition, by its name. */
export { fade } from "./fade.ts";
export { mask } from "./mask.ts";
export { shader } from "./shader.ts";
export { shutter } from "./shutter.ts";
export { wipe } from "./wipe.ts";
