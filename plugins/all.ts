/** Every plugin. Its name here is also its export from the package, and the key of its options. */
export { default as assets } from "./assets.ts";
export { default as config } from "./config.ts";
export { default as maps } from "./maps.ts";
export { default as offline } from "./offline.ts";
export { default as pages } from "./pages.ts";
export { default as player } from "./player.ts";
export { default as scripts } from "./scripts.ts";
