/** Compares a waiting game with what a step expects. */
import { isDeepStrictEqual } from "node:util";
import type { Game } from "../../engine/game.ts";
import { parsePath } from "../../engine/interpreter/path.ts";
import { read } from "../../engine/interpreter/variables.ts";
import { own } from "../../engine/values/records.ts";
import { plain, transcriptData, transcriptText } from "../transcript.ts";
import type { Step } from "./schema.ts";

/** What has happened since the last answer. */
export interface Heard {
  said: string[];
  /** The label of the last line that was said. */
  label?: string;
}

export const quote = (value: unknown): string => JSON.stringify(value) ?? "nothing";

export function optionsOf({ state: { pause }, config }: Game): { text: string; index: number }[] {
  const options = pause?.kind === "choice" ? pause.options : [];
  return options.flatMap(({ text, locked }, index) =>
    locked ? [] : [{ text: plain(transcriptText(config, text)), index }]
  );
}

/** The first expectation of the step that does not hold. */
export function unmet(step: Step, game: Game, heard: Heard): string | undefined {
  const { items, world } = game.state;
  const said = heard.said.join("\n");
  let from = 0;
  for (const text of [step.said ?? []].flat().map(plain)) {
    const at = said.indexOf(text, from);
    if (at < 0) return `Expected a line with ${quote(text)}. The last lines were ${quote(heard.said.slice(-5))}.`;
    from = at + text.length;
  }
  const slip = [step.notSaid ?? []].flat().find((text) => said.includes(plain(text)));
  if (slip !== undefined) return `Expected no line with ${quote(slip)}, and there was one.`;
  const pairs: [what: string, expected: unknown, actual: unknown][] = [
    ["the options", step.offered?.map(plain), optionsOf(game).map(({ text }) => text)],
    ["the map", step.map, world?.player?.map],
  ];
  for (const [id, amount] of Object.entries(step.items ?? {})) {
    pairs.push([`the amount of ${quote(id)}`, amount, own(items, id)?.amount]);
  }
  for (const [name, expected] of Object.entries(step.variables ?? {})) {
    const path = parsePath(name.replace(/^\$/, ""));
    if (!path) return `${quote(name)} is not the name of a variable.`;
    const { value = null } = transcriptData({ value: read(game, path, true) }) as { value?: unknown };
    pairs.push([name, expected ?? null, value]);
  }
  const differing = pairs.find(([, expected, actual]) =>
    expected !== undefined && !isDeepStrictEqual(composed(expected), composed(actual))
  );
  if (differing) return `Expected ${differing[0]} to be ${quote(differing[1])}, and found ${quote(differing[2])}.`;
  const isOver = !game.running && !world?.player;
  if (step.ended !== undefined && isOver !== Boolean(step.ended)) {
    return isOver ? "Expected the story to go on, and it is over." : "Expected the story to be over, and it goes on.";
  }
  if (typeof step.ended === "string" && step.ended !== heard.label && step.ended !== game.state.lastJump) {
    return `Expected the story to end in ${quote(step.ended)}, and it ended in ${quote(heard.label)}.`;
  }
}

/** One editor saves an accent as part of its letter, and another after it. */
function composed(value: unknown): unknown {
  return value === undefined ? value : JSON.parse(JSON.stringify(value).normalize());
}
