/** Plays the example with a pair of hands. It looks at the page before each move, so no move depends on speed. */
import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import type { Point } from "../../../src/format/map/shapes.ts";
import { type Hands, TILE, type Way } from "./hands.ts";

const MAPS: Record<string, { width: number; height: number }> = {
  village: { width: 34 * TILE, height: 23 * TILE },
  wood: { width: 22 * TILE, height: 16 * TILE },
};
/** How near to a point of a route is near enough, in the map's pixels. */
const NEAR = 6;
const PATIENCE_MS = 60_000;

interface Sight extends Point {
  /** What the story waits for. It is at `rest` when no script runs. */
  pause: "line" | "stage" | "choice" | "rest";
  map?: string;
}

/** Gives the page `lines`: all that it has shown, however briefly. */
export function keepLines(page: Page): Promise<unknown> {
  return page.addInitScript(`{
    window.lines = [];
    new MutationObserver(() => {
      const text = document.querySelector(".dialog-box-new .dialog-text")?.textContent;
      if (text && text !== lines.at(-1)) lines.push(text);
    }).observe(document, { subtree: true, childList: true });
  }`);
}

export class Visitor {
  constructor(readonly page: Page, readonly hands: Hands) {}

  look(): Promise<Sight> {
    return this.page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      const has = (selector: string) => document.querySelector(selector) !== null;
      const { map, x, y } = document.querySelector<HTMLElement>("canvas[data-x]")?.dataset ?? {};
      const runs = has(".auto-button.auto");
      const pause = has(".dialog-choice.current") ? "choice" : has(".interact-button") ? "line" : runs && "stage";
      return { pause: pause || "rest", map, x: Number(x), y: Number(y) } as const;
    });
  }

  /** Waits for a script, and reads up to its choice or its end. Gives the lines that are new. */
  async read(): Promise<string> {
    await this.page.locator(".auto-button.auto").waitFor({ state: "attached" });
    await this.#until("the end of the text", ({ pause }) => /choice|rest/.test(pause), () => this.hands.readOn());
    return await this.page.evaluate<string>('lines.splice(0).join("\\n")');
  }

  /** Reads up to a choice, answers it, and reads on. */
  async answer(option: number): Promise<string> {
    const before = await this.read();
    const chosen = await this.page.locator(".dialog-choice.current").nth(option - 1).elementHandle();
    await this.hands.answer(option);
    await chosen!.waitForElementState("hidden");
    return `${before}\n${await this.read()}`;
  }

  /** Follows points, in tiles. The last may start a script or be a door, which ends the walk. */
  async walk(map: string, ...points: [number, number][]): Promise<void> {
    await this.page.locator(`canvas[data-map=${map}][data-x]`).waitFor();
    for (const [column, row] of points) {
      const to = { x: column * TILE, y: row * TILE };
      await this.#until(
        `${column}, ${row} of ${map}`,
        (at) => at.pause !== "rest" || at.map !== map || Math.max(Math.abs(at.x - to.x), Math.abs(at.y - to.y)) <= NEAR,
        (at) => this.hands.head(at, to, MAPS[map]),
      );
    }
  }

  /** Takes steps on a grid, each of which must move the player. */
  async steps(ways: string): Promise<void> {
    for (const way of ways.split(" ") as Way[]) {
      const from = await this.look();
      await this.hands.step(way);
      await this.#until(`the step ${way}`, ({ x, y }) => x !== from.x || y !== from.y);
    }
  }

  async #until(goal: string, isDone: (sight: Sight) => boolean, act?: (sight: Sight) => Promise<void>): Promise<void> {
    const end = Date.now() + PATIENCE_MS;
    for (let sight; !isDone(sight = await this.look());) {
      assert.ok(Date.now() < end, `Stuck before ${goal}, at ${JSON.stringify(sight)}.`);
      await act?.(sight);
    }
  }
}
