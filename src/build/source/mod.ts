export { readData } from "./data/read.ts";
export { MAX_DATA_DEPTH } from "./data/syntax.ts";
export { loadGame } from "./load_game.ts";
