import { resolve } from "node:path";
import { ContentError } from "../build/source/diagnostics.ts";
import { printDiagnostics } from "../build/source/print_diagnostics.ts";
import { DevServer } from "../host/dev_server.ts";
import { LiveSite } from "../host/live_site.ts";
import { openSite, type SiteOptions } from "./support/open_site.ts";
import { UsageError } from "./support/usage.ts";

export interface ServeOptions extends SiteOptions {
  port?: number;
  host?: string;
}

const USUAL_PORTS = Array.from({ length: 20 }, (_, index) => 3000 + index);

export default async function serve(dir: string, options: ServeOptions): Promise<number> {
  const { host = "127.0.0.1", port } = options;
  if (port !== undefined && (port < 0 || port > 65535)) {
    throw new UsageError(`--port must be from 0 to 65535, not ${port}.`);
  }
  const folder = options.implicitTarget ? "." : dir;
  // A wrong call ends here. A mistake in `_config.ts` is shown in the page, as any other is.
  await openSite(dir, options).catch((error) => {
    if (!(error instanceof ContentError)) throw error;
  });
  const server = listen(host, port === undefined ? USUAL_PORTS : [port]);
  let isFirst = true;
  await new LiveSite(resolve(folder), () => openSite(dir, options)).run(server, ({ files, diagnostics, ms }) => {
    printDiagnostics(diagnostics);
    console.error(files ? `Built in ${Math.round(ms)} ms.` : "The build failed. Watching.");
    if (isFirst) console.log(`Serving ${server.url}`);
    isFirst = false;
  });
  return 0;
}

function listen(host: string, [port, ...others]: number[]): DevServer {
  try {
    return new DevServer(host, port);
  } catch (error) {
    const isTaken = error instanceof Deno.errors.AddrInUse;
    if (isTaken && others.length > 0) return listen(host, others);
    const reason = isTaken ? "it is in use. Choose another with --port" : (error as Error).message;
    throw new UsageError(`Cannot listen on port ${port} of "${host}": ${reason}.`);
  }
}
