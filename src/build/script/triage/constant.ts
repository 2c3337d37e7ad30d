import { logicCommands } from "../../../engine/commands/language/logic.ts";
import type { Game } from "../../../engine/game.ts";
import { own } from "../../../engine/values/records.ts";
import { literalText, type Node } from "../syntax/tree.ts";
import type { Word } from "../vocabulary.ts";

/** Whether a condition always holds or never does. It gives `undefined` if that depends on the game. */
export function truthOf(node: Node | undefined, vocabulary: Map<string, Word>): boolean | undefined {
  if (node?.kind === "constant") return Boolean(node.value);
  if (node?.kind !== "call") return undefined;
  const [head, ...args] = node.nodes;
  const keyword = literalText(head) ?? "";
  const [word, run] = [vocabulary.get(keyword), own(logicCommands.commands, keyword)?.run];
  if (!run || !word || word.authored || word.label !== undefined) return undefined;
  const values = args.flatMap((arg) => arg.kind === "constant" ? [arg.value] : []);
  // No command of logic looks at the game.
  if (values.length === args.length) return Boolean(run({} as Game, ...values as never[]));
  const truths = args.map((arg) => truthOf(arg, vocabulary));
  if (keyword === "!") return truths[0] === undefined ? undefined : !truths[0];
  if (keyword !== "&&" && keyword !== "||") return undefined;
  const deciding = keyword === "||";
  return truths.includes(deciding) ? deciding : truths.includes(undefined) ? undefined : !deciding;
}
