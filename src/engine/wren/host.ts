/** What Wren asks of the outside. Whoever runs a program assigns these. */
export interface Host {
  /** Takes the output of `System`, as a Wren string. */
  write(bytes: string): void;
  /** `System.clock`, in seconds. */
  clock(): number;
  /** A whole number that seeds `Random.new()`. A game keeps the generator, to seed it anew for each playthrough. */
  seed(generator: { seed: number }): number;
}

export const host: Host = { write() {}, clock: () => 0, seed: () => 0 };
