export { Hitbox } from "../geometry/hitbox.ts";
export type { TiledData } from "./entity_methods.ts";
export { Level } from "./level.ts";
export { type Colour, Renderer, Sprite } from "./renderer.ts";
export { Engine, Keyboard, Mouse } from "./services.ts";
