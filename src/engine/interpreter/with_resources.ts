import type { Game } from "../game.ts";
import { NotLoaded } from "./resources.ts";

/** Outside an action: repeats some work until it has every resource that it asks for. */
export async function withResources<T>({ resources }: Game, work: () => T): Promise<T> {
  while (true) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      await (error.load?.() ?? resources.load(error.key));
    }
  }
}
