/** What the compiler does for the stage: arguments that are left out, and `meanwhile`. */
import { didYouMean } from "../../source/suggest.ts";
import { stageCommands } from "../../../engine/commands/stage.ts";
import type { Config } from "../../../format/config/mod.ts";
import { EASINGS } from "../../../format/config/stage.ts";
import type { Compiled, LineCompiler } from "./expression.ts";
import type { Param } from "../signature.ts";
import { literalText, type Node } from "../syntax/tree.ts";
import { placeNames } from "../stage/check.ts";
import { transitionNames } from "../stage/transitions.ts";

const TIMED = Object.keys(stageCommands.commands).filter((key) =>
  stageCommands.commands[key].params.includes("easing?")
);

/** Fills the gap where an optional argument is left out before one that cannot be taken for it: `bg gate.png 800`. */
export function alignArguments(config: Config, params: Param[], args: Node[]): Node[] {
  const aligned = [...args];
  params.forEach(({ optional, types: [type] }, index) => {
    const node = aligned[index];
    if (!node || !optional || aligned.length >= params.length) return;
    const text = literalText(node) ?? "";
    const isTransition = transitionNames(config).includes(text) || /\.[a-z]/i.test(text);
    const belongsLater = (type !== "easing" && EASINGS.some((easing) => easing === text)) ||
      (type === "stage-transition" && node.kind === "constant" && typeof node.value === "number") ||
      (type === "stage-place" && isTransition && !placeNames(config).includes(text) &&
        params[index + 1].name === "transition");
    if (belongsLater) aligned.splice(index, 0, { kind: "constant", value: undefined, offset: node.offset });
  });
  return aligned;
}

/** It becomes the command itself, with `true` after its last argument. */
export function compileMeanwhile(line: LineCompiler, nodes: Node[], offset: number): Compiled {
  if (nodes.length === 0) return ["log"];
  const inner = nodes.length === 1 && nodes[0].kind === "call" ? nodes[0].nodes : nodes;
  const keyword = literalText(inner[0]) ?? "";
  const word = line.context.vocabulary.get(keyword);
  if (!word?.staged || !TIMED.includes(keyword)) {
    const hint = word ? "" : didYouMean(keyword, TIMED);
    const message = `"meanwhile" needs a command of the stage that takes time${
      keyword && `, not "${keyword}"`
    }.${hint}`;
    return line.fail(inner[0]?.offset ?? offset, "argument-type", message);
  }
  const [, ...args] = line.call(inner, offset, false);
  return [keyword, ...word.params.map((_, index) => args[index] ?? null), true];
}
