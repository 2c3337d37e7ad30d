import { type CompletionItem, CompletionItemKind, type SignatureHelp } from "vscode-languageserver/node";
import { SCRIPT_FILE } from "../../build/source/layout/files.ts";
import { usageOf } from "../../build/script/signature.ts";
import { rangeOn } from "../places.ts";
import { type Cursor, entriesOf, type Slot } from "./slot.ts";

const ITEM_KINDS = new Map<string, CompletionItemKind>([
  ["command", CompletionItemKind.Function],
  ["block", CompletionItemKind.Keyword],
  ["label", CompletionItemKind.Reference],
  ["variable", CompletionItemKind.Variable],
  ["image", CompletionItemKind.File],
  ["backdrop", CompletionItemKind.File],
  ["file", CompletionItemKind.File],
]);

export function complete(slot: Slot, cursor: Cursor): CompletionItem[] {
  const isScript = SCRIPT_FILE.test(cursor.file);
  // At the margin a new label is being named.
  if (isScript && slot.start === 0 && !slot.call) return [];
  const range = rangeOn(cursor.line, Math.min(slot.start, cursor.column), Math.max(slot.end, cursor.column));
  const items = new Map<string, CompletionItem>();
  for (const kind of slot.kinds) {
    for (const { name, detail, doc } of entriesOf(kind, cursor)) {
      if (items.has(name)) continue;
      const needsQuotes = !slot.isQuoted && (isScript ? /[\s()"']/ : /[,:#{}[\]]|^[\d.]+$/).test(name);
      items.set(name, {
        label: name,
        kind: ITEM_KINDS.get(kind) ?? CompletionItemKind.Value,
        detail,
        documentation: doc ? { kind: "markdown", value: doc } : undefined,
        textEdit: { range, newText: needsQuotes ? JSON.stringify(name) : name },
      });
    }
  }
  return [...items.values()];
}

export function signatureHelp({ call }: Slot): SignatureHelp | null {
  if (!call) return null;
  const { name, params = [], doc } = call.command;
  const endOf = (count: number): number => usageOf(name, params.slice(0, count)).length;
  const parameters = params.map(({ types }, index) => ({
    label: [endOf(index) + 1, endOf(index + 1)] as [number, number],
    documentation: types.join(" or "),
  }));
  const documentation = doc ? { kind: "markdown" as const, value: doc } : undefined;
  return {
    signatures: [{ label: usageOf(name, params), documentation, parameters }],
    activeParameter: Math.max(0, call.index),
  };
}
