import { serveEditor } from "../lsp/server.ts";

/** The server ends the process itself, with the exit code that the protocol asks for. */
export default function lsp(): number {
  serveEditor(import.meta.resolve("./support/lsp_checker.ts"));
  return 0;
}
