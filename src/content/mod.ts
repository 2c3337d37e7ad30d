export { readData } from "./data/read.ts";
export { MAX_DATA_DEPTH } from "./data/syntax.ts";
export { MAX_ALIASED_VALUES } from "./data/values.ts";
export { loadGame } from "./load_game.ts";
