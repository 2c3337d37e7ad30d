import { isIP } from "node:net";
import { respond } from "./respond.ts";
import type { SiteFiles } from "./site.ts";

const EVENTS_PATH = "/.storykiln/events";
const WAITING_PAGE = '<!doctype html><html lang="en"><meta charset="utf-8"><title>Storykiln</title>' +
  '<link rel="icon" href="data:,"><p>The game has not been built yet. The terminal shows why.</p>';

/** Serves the last good build from memory, and makes open pages reload when there is a new one. */
export class DevServer {
  readonly #server: Deno.HttpServer<Deno.NetAddr>;
  readonly #listeners = new Set<ReadableStreamDefaultController<Uint8Array>>();
  #files: SiteFiles = new Map();
  #version = "";

  /** Throws if the address cannot be listened on. */
  constructor(readonly hostname: string, port: number) {
    this.#server = Deno.serve({ hostname, port, onListen() {} }, (request) => this.#answer(request));
    this.publish(new Map([["index.html", WAITING_PAGE]]));
  }

  get url(): string {
    return `http://${isIP(this.hostname) === 6 ? `[${this.hostname}]` : this.hostname}:${this.#server.addr.port}/`;
  }

  publish(files: SiteFiles): void {
    this.#version = crypto.randomUUID();
    // A page compares versions, so that it also catches up on a build that it missed while it was loading.
    const client = `<script>new EventSource("${EVENTS_PATH}").onmessage = ` +
      `({ data }) => data === "${this.#version}" || location.reload()</script>`;
    this.#files = new Map([...files].map(([path, content]) => {
      return [path, path.endsWith(".html") && typeof content === "string" ? content + client : content];
    }));
    for (const listener of this.#listeners) this.#announce(listener);
  }

  #answer(request: Request): Response {
    const { hostname, pathname } = new URL(request.url);
    // Another site could point a name of its own at this machine, and read the unpublished game.
    const isOurs = hostname === this.hostname || /(^|\.)local(host)?$|^\[/.test(hostname) || isIP(hostname) !== 0;
    if (!isOurs && this.#server.addr.hostname === "127.0.0.1") return new Response("Unknown host", { status: 403 });
    return pathname === EVENTS_PATH ? this.#events() : respond(this.#files, request);
  }

  #events(): Response {
    let listener: ReadableStreamDefaultController<Uint8Array>;
    const stream = new ReadableStream<Uint8Array>({
      start: (controller) => {
        listener = controller;
        this.#listeners.add(listener);
        this.#announce(listener);
      },
      cancel: () => void this.#listeners.delete(listener),
    });
    return new Response(stream, { headers: { "content-type": "text/event-stream", "cache-control": "no-store" } });
  }

  #announce(listener: ReadableStreamDefaultController<Uint8Array>): void {
    listener.enqueue(new TextEncoder().encode(`data: ${this.#version}\n\n`));
  }
}
