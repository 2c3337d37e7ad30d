/** What a screen reader says of a map. */
export const MAP_TEXTS = {
  map: (name: string): string => `Map: ${name}`,
  help: "Walk with the arrow keys. Press Space to talk or use.",
  nearby: (thing: string): string => `Nearby: ${thing}`,
  something: "something to use",
};
