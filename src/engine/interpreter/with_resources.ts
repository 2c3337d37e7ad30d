import type { Game } from "../game.ts";
import { NotLoaded } from "./resources.ts";

/** Repeats some work until every resource that it asks for is loaded. It is for use outside an action. */
export async function withResources<T>({ resources }: Game, work: () => T): Promise<T> {
  while (true) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      await resources.load(error.key);
    }
  }
}
