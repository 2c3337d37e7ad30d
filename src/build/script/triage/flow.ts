/** Finds the statements of a label that can run. Wherever it cannot tell, they can. */
import { truthOf } from "./constant.ts";
import { continuesIf } from "../compile/label.ts";
import { isWord, literalText, type Statement } from "../syntax/tree.ts";
import type { Word } from "../vocabulary.ts";

const LEAVING = ["jump", "return", "menu_return"];

export interface Rules {
  vocabulary: Map<string, Word>;
  /** Whether options that were picked may be locked, which lets a story fall through a choice. */
  mayLockOptions: boolean;
}

/** Visits each statement that can run, and gives whether the end of the block can be reached. */
export function followBlock(block: Statement[], rules: Rules, visit: (statement: Statement) => void): boolean {
  for (let index = 0; index < block.length; index++) {
    const statement = block[index];
    const [head] = statement.nodes;
    if (isWord(head, "if")) {
      const start = index;
      while (!isWord(block[index].nodes[0], "else") && continuesIf(block[index + 1])) index++;
      if (!followBranches(block.slice(start, index + 1), rules, visit)) return false;
      continue;
    }
    visit(statement);
    if (isWord(head, "choice")) {
      if (!followChoice(statement, rules, visit)) return false;
      continue;
    }
    followBlock(statement.block, rules, visit);
    const keyword = head?.kind === "word" ? head.value : "";
    const word = rules.vocabulary.get(keyword);
    if (LEAVING.includes(keyword) && !word?.authored && word?.label === undefined) return false;
  }
  return true;
}

function followBranches(branches: Statement[], rules: Rules, visit: (statement: Statement) => void): boolean {
  // A fault in any condition takes all the branches with it.
  branches.forEach(visit);
  let goesOn = false;
  for (const { nodes: [head, condition], block } of branches) {
    const holds = isWord(head, "else") || truthOf(condition, rules.vocabulary);
    if (holds === false) continue;
    goesOn = followBlock(block, rules, visit) || goesOn;
    if (holds) return goesOn;
  }
  return true;
}

function followChoice({ block }: Statement, rules: Rules, visit: (statement: Statement) => void): boolean {
  const [prompt, ...options] = block;
  block.forEach(visit);
  if (prompt) followBlock(prompt.block, rules, visit);
  let [goesOn, isAlwaysAsked] = [false, false];
  for (const { nodes, block } of options) {
    const ifAt = nodes.findIndex((node, index) => index > 0 && isWord(node, "if"));
    const isShown = ifAt === -1 || truthOf(nodes[ifAt + 1], rules.vocabulary);
    if (isShown === false) continue;
    const parts = ifAt === -1 ? nodes : nodes.slice(0, ifAt);
    const isRoll = parts.length > 2 && parts.slice(0, 2).some((node) => isWord(node, "roll"));
    if (isRoll) block.forEach(visit);
    for (const body of isRoll ? block.map(({ block }) => block) : [block]) {
      goesOn = followBlock(body, rules, visit) || goesOn;
    }
    isAlwaysAsked ||= Boolean(isShown && !isRoll && literalText(parts.at(-1)));
  }
  return goesOn || !isAlwaysAsked || rules.mayLockOptions;
}
