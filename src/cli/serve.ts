import { DevServer } from "../host/dev_server.ts";
import { runOnChanges } from "../host/watcher.ts";
import { openSite, type SiteOptions } from "./open_site.ts";
import { UsageError } from "./usage.ts";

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
  const site = await openSite(dir, options);
  const server = listen(host, port === undefined ? USUAL_PORTS : [port]);
  let isFirst = true;
  await runOnChanges(site.src(), site.dest(), async () => {
    const start = performance.now();
    // Files change under a running build, and whatever that causes must not end the server.
    const files = await site.render(isFirst ? "beforeBuild" : "beforeUpdate").catch((error) => console.error(error));
    if (files) server.publish(files);
    console.error(files ? `Built in ${Math.round(performance.now() - start)} ms.` : "The build failed. Watching.");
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
