/** What a piece of code holds, for the checks that cannot run it. Comments and regular expressions hold nothing. */
import { parseCode } from "../javascript/parse.ts";
import { isCall, keyOf, memberOf } from "../javascript/syntax.ts";

export interface CodeFacts {
  /** The values of its strings and of its text in JSX. A template is one string, with `${}` for each substitution. */
  strings: Set<string>;
  /** The names of its variables and properties. */
  names: Set<string>;
  /** The `b` of each `a.b()`. */
  calledMethods: Set<string>;
  /** The `b` of each `a.b` and of each `const { b } = a`. */
  usedProperties: Set<string>;
  /** The code with its comments. Only `code_words.ts` reads it, to make a hint of what would be a warning. */
  text: string;
}

/** Reads JavaScript, TypeScript or JSX. */
export function readCode(text: string): CodeFacts {
  const facts = { ...joinFacts(), text };
  if (text.trim() === "") return facts;
  const { nodes, fault } = parseCode(text);
  const note = (set: Set<string>, value: string | undefined): unknown => value && set.add(value);
  for (const node of nodes) {
    note(facts.names, keyOf(node) ?? memberOf(node));
    note(facts.usedProperties, memberOf(node));
    if (isCall(node)) note(facts.calledMethods, memberOf(node.callee));
    switch (node.type) {
      case "Identifier":
      case "JSXIdentifier":
        facts.names.add(node.name);
        break;
      case "StringLiteral":
        note(facts.strings, node.value);
        break;
      case "JSXText":
        note(facts.strings, node.value.trim());
        break;
      case "TemplateLiteral":
        note(facts.strings, node.quasis.map(({ value }) => value.cooked ?? value.raw).join("${}"));
        break;
      case "ObjectPattern":
        for (const property of node.properties) note(facts.usedProperties, keyOf(property));
    }
  }
  return fault ? joinFacts(facts, assumedFacts(text)) : facts;
}

/** The facts of several pieces of code as one. Without any, those of a game that has no code. */
export function joinFacts(...all: CodeFacts[]): CodeFacts {
  const union = (kind: Exclude<keyof CodeFacts, "text">): Set<string> =>
    new Set(all.flatMap((facts) => [...facts[kind]]));
  return {
    strings: union("strings"),
    names: union("names"),
    calledMethods: union("calledMethods"),
    usedProperties: union("usedProperties"),
    text: all.map(({ text }) => text).join("\n"),
  };
}

/** Code that does not parse may use any of its words in any way, so nothing is dropped or reported on its account. */
function assumedFacts(text: string): CodeFacts {
  const words = new Set(text.match(/[\p{ID_Continue}$]+/gu));
  return { strings: new Set([text, ...words]), names: words, calledMethods: words, usedProperties: words, text: "" };
}
