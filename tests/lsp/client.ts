import { Buffer } from "node:buffer";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PROJECT } from "../support/files.ts";

const PATIENCE_MS = 20_000;

/** An editor, with its own framing: anything but protocol on the server's output is a failure. */
export async function startEditor(root: string, { hasWorkspace = true } = {}) {
  const main = join(PROJECT, "src/cli/main.ts");
  const child = new Deno.Command(Deno.execPath(), {
    args: [
      "run",
      "-A",
      "--config",
      join(PROJECT, "deno.json"),
      main,
      "lsp",
      "--stdio",
      `--clientProcessId=${Deno.pid}`,
    ],
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const log = new Response(child.stderr).text();
  const writer = child.stdin.getWriter();
  const [answers, published, versions] = [new Map(), new Map(), new Map()];
  let [lastId, ended, wake] = [0, "", () => {}];

  const reading = (async () => {
    let bytes = Buffer.alloc(0);
    for await (const chunk of child.stdout) {
      bytes = Buffer.concat([bytes, chunk]);
      for (let end = bytes.indexOf("\r\n\r\n"); end !== -1; end = bytes.indexOf("\r\n\r\n")) {
        const length = Number(/^Content-Length: (\d+)$/.exec(bytes.toString("utf8", 0, end))?.[1]);
        if (!length) throw new Error(`This is no protocol: ${bytes}`);
        if (bytes.length < end + 4 + length) break;
        const message = JSON.parse(bytes.toString("utf8", end + 4, end + 4 + length));
        bytes = bytes.subarray(end + 4 + length);
        if (message.method === "textDocument/publishDiagnostics") {
          published.set(message.params.uri, message.params.diagnostics);
        } else if (!message.method) answers.set(message.id, message);
      }
      wake();
    }
    throw new Error(`The server ended. ${bytes}${await log}`);
  })().catch((error) => {
    ended = error.message;
    wake();
  });

  async function until(holds: () => unknown) {
    const deadline = Date.now() + PATIENCE_MS;
    while (!holds()) {
      if (ended || Date.now() > deadline) throw new Error(ended || `Waited in vain: ${JSON.stringify([...published])}`);
      const { promise, resolve } = Promise.withResolvers<void>();
      const timer = setTimeout(wake = resolve, 1000);
      await promise.finally(() => clearTimeout(timer));
    }
  }
  const send = (message: object) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    return writer.write(Buffer.from(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`));
  };
  const notify = (method: string, params?: object) => send({ method, params });
  async function request(method: string, params?: object) {
    const id = ++lastId;
    await send({ id, method, params });
    await until(() => answers.has(id));
    if (answers.get(id).error) throw new Error(answers.get(id).error.message);
    return answers.get(id).result;
  }
  const uri = (path: string) => pathToFileURL(join(root, path)).href;
  function type(path: string, text: string) {
    const textDocument = { uri: uri(path), version: (versions.get(path) ?? 0) + 1 };
    versions.set(path, textDocument.version);
    return textDocument.version === 1
      ? notify("textDocument/didOpen", { textDocument: { ...textDocument, languageId: "narrat", text } })
      : notify("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
  }

  await request("initialize", { processId: null, rootUri: hasWorkspace ? uri("") : null, capabilities: {} });
  await notify("initialized", {});
  return {
    uri,
    notify,
    request,
    type,
    close(path: string) {
      versions.delete(path);
      return notify("textDocument/didClose", { textDocument: { uri: uri(path) } });
    },
    /** Types the text, and asks at its `|`. */
    async ask(method: string, path: string, marked: string, more = {}) {
      await type(path, marked.replace("|", ""));
      const lines = marked.split("|")[0].split("\n");
      const position = { line: lines.length - 1, character: lines.at(-1)!.length };
      return await request(`textDocument/${method}`, { textDocument: { uri: uri(path) }, position, ...more });
    },
    /** Waits until the file's diagnostics have exactly these codes, and gives them. */
    async expectCodes(path: string, codes: string[]) {
      await until(() => published.get(uri(path))?.map(({ code }: { code: string }) => code).join() === codes.join());
      return published.get(uri(path));
    },
    async quit({ politely = true } = {}) {
      if (politely) await request("shutdown");
      await notify("exit");
      return { code: (await child.status).code, log: await log };
    },
    async [Symbol.asyncDispose]() {
      // The end of its input ends the server.
      await writer.close().catch(() => {});
      await Promise.all([child.status, reading, log]);
    },
  };
}
