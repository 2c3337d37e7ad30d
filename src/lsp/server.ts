/** The language server: wires the protocol to the workspace and the features. */
import process from "node:process";
import {
  createConnection,
  type ServerCapabilities,
  type TextDocumentPositionParams,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { SCRIPT_FILE } from "../build/source/layout/files.ts";
import { linesOf } from "../build/source/places.ts";
import { unsavedTexts } from "../build/source/unsaved.ts";
import { Checker } from "./checker/checker.ts";
import { complete, signatureHelp } from "./features/completion.ts";
import { dataSlot } from "./features/data_slot.ts";
import { diagnosticsSender } from "./features/diagnostics.ts";
import { definition, hover, references, symbols } from "./features/navigation.ts";
import { scriptSlot } from "./features/script_slot.ts";
import type { Cursor, Slot } from "./features/slot.ts";
import { fileOf } from "./places.ts";
import { Workspace } from "./workspace.ts";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [" ", "(", "$", "{", "."] },
  signatureHelpProvider: { triggerCharacters: [" "] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentSymbolProvider: true,
};

/** `checkerModule` is the entry of the thread that checks games. */
export function serveEditor(checkerModule: string): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  const publish = diagnosticsSender((params) => connection.sendDiagnostics(params), () => unsavedTexts.keys());
  const workspace = new Workspace(new Checker(checkerModule), publish);

  const withFile = (uri: string, action: (file: string) => void): void => {
    const file = fileOf(uri);
    try {
      if (file) action(file);
    } catch (error) {
      // A folder that may not be read must not end the server.
      console.error(error);
    }
  };
  const atCursor = async <T>(params: TextDocumentPositionParams, answer: (slot: Slot, cursor: Cursor) => T) => {
    const file = fileOf(params.textDocument.uri);
    if (!file) return null;
    const [lines, { line, character }] = [linesOf(file), params.position];
    const facts = await workspace.factsFor(file);
    if (!facts || lines[line] === undefined) return null;
    const cursor = { file, lines, line, column: Math.min(character, lines[line].length), facts };
    const slot = SCRIPT_FILE.test(file) ? scriptSlot(cursor) : dataSlot(cursor);
    return slot ? answer(slot, cursor) : null;
  };

  connection.onInitialize(({ workspaceFolders, rootUri }) => {
    const folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    connection.onInitialized(() => folders.forEach((uri) => withFile(uri, (folder) => workspace.addFolder(folder))));
    return { capabilities: CAPABILITIES, serverInfo: { name: "storykiln" } };
  });
  documents.onDidChangeContent(({ document }) =>
    withFile(document.uri, (file) => workspace.edit(file, document.getText()))
  );
  documents.onDidClose(({ document }) => withFile(document.uri, (file) => workspace.edit(file)));
  documents.onDidSave(({ document }) => withFile(document.uri, (file) => workspace.changedOnDisk(file)));
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri } of changes) withFile(uri, (file) => workspace.changedOnDisk(file));
  });
  connection.onCompletion((params) => atCursor(params, complete));
  connection.onSignatureHelp((params) => atCursor(params, signatureHelp));
  connection.onHover((params) => atCursor(params, hover));
  connection.onDefinition((params) => atCursor(params, definition));
  connection.onReferences((params) =>
    atCursor(params, (slot, cursor) => references(slot, cursor, params.context?.includeDeclaration))
  );
  connection.onDocumentSymbol(({ textDocument }) => {
    const file = fileOf(textDocument.uri);
    return file && SCRIPT_FILE.test(file) ? symbols(file) : [];
  });
  documents.listen(connection);
  connection.listen();
}
