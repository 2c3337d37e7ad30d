import { basename, join } from "node:path";
import type { Node } from "@babel/types";
import { parseCode } from "../../source/javascript/parse.ts";
import { isCall, nameOf, settingOf, stringOf, withoutTypes } from "../../source/javascript/syntax.ts";
import type { GameSource } from "../../source/game_source.ts";
import { gameEventsFile, listFiles } from "../../source/layout/files.ts";
import { reread } from "../../source/places.ts";
import { positionAt } from "../../source/text.ts";
import { hasWords, type Message, referenceTo } from "./message.ts";

/** The functions whose first argument is shown, and the fields whose value is. */
const SHOWING_CALL = /\b(say|notify|openDialog|openMessage)$/;
const SHOWN_FIELD = /\b(dialog|flavorText)$/;

/** What stands before a string in the usual spelling of those, and of the author's own mark. */
const USUAL_LEAD = /(\b(say|notify|openDialog|openMessage)\(|\b(dialog|flavorText)\s*[:=]|translate\s*\*\/)\s*$/;
const RARE_ESCAPE = /\\[xrbfv\d\n]/;

/** The texts in the code of maps, objects and commands. They are found again by their words. */
export function* codeMessages({ root, commandModule }: GameSource): Generator<Message> {
  const paths = ["maps", "objects"].flatMap((folder) =>
    listFiles(join(root, folder)).map((path) => `${folder}/${path}`)
  );
  for (const file of [commandModule, gameEventsFile(root)]) if (file) paths.push(basename(file));
  for (const path of paths) if (/\.[cm]?[jt]s$/.test(path)) yield* messagesIn(root, path);
}

function* messagesIn(root: string, path: string): Generator<Message> {
  const file = reread(join(root, path));
  for (const [literal, leadStart] of shownStrings(file.text)) {
    const source = stringOf(literal);
    if (!hasWords(source)) continue;
    yield {
      context: "code",
      source,
      notes: ["Said by code"],
      references: [referenceTo(path, positionAt(file, leadStart).line)],
      target: { kind: "boxes" },
      isOptional: !isUsual(file.text.slice(leadStart, literal.start!), file.text.slice(literal.start!, literal.end!)),
    };
  }
}

/** Each string that is shown, in the order of the text, with the offset of the name or mark that says so. */
function shownStrings(text: string): [literal: Node, leadStart: number][] {
  const { nodes, comments } = parseCode(text);
  // A value counts by the string that it starts with, as in `say("Hello, " + name)`.
  const literals = new Map(nodes.filter((node) => stringOf(node) !== undefined).map((node) => [node.start!, node]));
  const shown = new Map<Node, number>();
  const note = (start: number | null | undefined, leadStart: number): void => {
    const literal = literals.get(start ?? -1);
    if (literal) shown.set(literal, leadStart);
  };
  for (const node of nodes) {
    const [lead, value] = shownBy(node) ?? [];
    if (lead) note(withoutTypes(value)?.start, ("property" in lead ? lead.property : lead).start!);
  }
  for (const { type, value, start, end } of comments) {
    if (type === "CommentBlock" && value.trim() === "translate") note(end! + text.slice(end).search(/\S/), start!);
  }
  return [...shown].sort(([a], [b]) => a.start! - b.start!);
}

/** If a node shows a value: the part of it that says so, and the value. */
function shownBy(node: Node): [lead: Node, value: Node | null | undefined] | undefined {
  if (isCall(node) && SHOWING_CALL.test(nameOf(node.callee) ?? "")) return [node.callee, node.arguments[0]];
  // In `known ? this.dialog : "Who?"`, the string stands in for the field.
  if (node.type === "ConditionalExpression" && SHOWN_FIELD.test(nameOf(node.consequent) ?? "")) {
    return [node.consequent, node.alternate];
  }
  const { name = "", value } = settingOf(node);
  return SHOWN_FIELD.test(name) ? ["left" in node ? node.left : node, value] : undefined;
}

/** Version 0.1 found only these spellings, so a finished translation may lack the texts in any other. */
function isUsual(lead: string, literal: string): boolean {
  const unescaped = literal.replace(/\\[\\$]/g, "");
  return USUAL_LEAD.test(lead) && !RARE_ESCAPE.test(unescaped) && !(literal[0] === "`" && unescaped.includes("$"));
}
