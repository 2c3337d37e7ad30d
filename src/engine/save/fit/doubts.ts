/** What a load could not be sure of. The player is told of any doubt, and the save is then kept as it was. */
export interface Doubt {
  /**
   * `gone`: the line was deleted, and the story goes on right where it stood.
   * `guess`: the place is the likeliest one, or an earlier one from which the player reads on.
   * `recovery`: the place is lost, and the game's `saves.recoveryLabel` starts.
   * `restart`: the place is lost, and `main` starts over the save's variables. A host asks before it does that.
   */
  kind: "gone" | "guess" | "recovery" | "restart";
  about: "label" | "map";
  /** The name that the label or the map has in the save. */
  name: string;
}

/** The doubt about a place that is lost, so that the story starts at the label `start`. */
export function lostPlace(about: Doubt["about"], name: string, start: string): Doubt {
  return { kind: start === "main" ? "restart" : "recovery", about, name };
}
