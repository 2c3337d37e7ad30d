/** What Wren code holds, in the form in which the checks know JavaScript. */
import { toJs } from "../../engine/wren/bytes.ts";
import { type CodeFacts, joinFacts } from "../source/code/code_facts.ts";
import { Report } from "../source/diagnostics.ts";
import { tokenize } from "./lexer.ts";

/** Faults are left to the compiler. A getter is called like any method, so every name after a dot is both. */
export function readWren(text: string): CodeFacts {
  const facts = { ...joinFacts(), text };
  const tokens = tokenize({ file: "", text }, new Report(), 0).filter(({ kind }) => kind !== "<line>");
  /** The start of each string whose interpolation is being read. */
  const open: string[] = [];
  for (const [index, { kind, text }] of tokens.entries()) {
    if (kind === "<string>") facts.strings.add(toJs(text));
    else if (kind === "<head>") open.push(text);
    else if (kind === "<middle>") open.push(`${open.pop()}\${}${text}`);
    else if (kind === "<tail>") facts.strings.add(toJs(`${open.pop()}\${}${text}`));
    else if (kind === "<name>" || kind === "<field>") facts.names.add(text);
    if (kind !== "<name>" || tokens[index - 1]?.kind !== ".") continue;
    facts.calledMethods.add(text);
    facts.usedProperties.add(text);
  }
  return facts;
}
