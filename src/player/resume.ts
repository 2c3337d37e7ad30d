/** Fetched only when there is a save to load. */
// With this import the bundler keeps the core in one file, rather than splitting off what this module shares with it.
import "./mod.tsx";

export { loadSave } from "../engine/save/load.ts";
