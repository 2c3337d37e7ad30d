import { startOf } from "../../build/source/diagnostics.ts";
import type { CheckRequest, CheckResult } from "../facts.ts";

/** A check that takes longer is assumed to be stuck in a loop in the game's own code. */
const MOST_SECONDS = 60;

/** The server's end of the checker's thread, which leaves the server free to answer while a check runs. */
export class Checker {
  #worker?: Worker;
  #isStale = false;

  constructor(readonly module: string) {}

  /** A thread imports a module only once, so changed code needs a new one. */
  forgetCode(): void {
    this.#isStale = true;
  }

  /** Call it for one request at a time. The promise never rejects. */
  check(request: CheckRequest): Promise<CheckResult> {
    if (this.#isStale) this.#worker?.terminate();
    if (this.#isStale || !this.#worker) this.#worker = new Worker(this.module, { type: "module" });
    this.#isStale = false;
    const { promise, resolve } = Promise.withResolvers<CheckResult>();
    const fail = (cause: string): void => {
      this.#worker?.terminate();
      this.#worker = undefined;
      const fault = {
        ...startOf(request.game),
        code: "check-failed",
        message: `The game could not be checked: ${cause}`,
      };
      resolve({ folder: request.game, games: [], diagnostics: [{ ...fault, severity: "error" }] });
    };
    const timer = setTimeout(fail, MOST_SECONDS * 1000, `its code still runs after ${MOST_SECONDS} seconds.`);
    this.#worker.onmessage = ({ data }) => resolve(data);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      fail(event.message);
    };
    this.#worker.postMessage(request);
    return promise.finally(() => clearTimeout(timer));
  }
}
