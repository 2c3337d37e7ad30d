import { isIP } from "node:net";
import { CLIENT_PATH, type News, SOCKET_PATH } from "../format/live.ts";
import { bundleClient } from "../build/link/served_player.ts";
import { contentHash } from "../build/link/output/hashed_files.ts";
import type { Problems } from "./problems.ts";
import { fileAt, respond } from "./respond.ts";
import type { SiteFiles } from "./site.ts";

const WAITING_PAGE = '<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Storykiln</title>' +
  '<meta name="viewport" content="width=device-width,initial-scale=1"><link rel="icon" href="data:,"></head>' +
  "<main><p>The game has not been built yet. It appears here when it is.</p></main>";

/** Serves the last good build from memory, and tells open pages of each new one. */
export class DevServer {
  readonly #server: Deno.HttpServer<Deno.NetAddr>;
  /**
   * The open sockets, each with its page's file. Event streams would not do, since browsers allow only six to a host.
   */
  readonly #sockets = new Map<WebSocket, string>();
  #client?: Promise<string>;
  #files?: SiteFiles;
  #problems: Problems = { problems: [], omitted: 0 };

  /** Throws if the address cannot be listened on. */
  constructor(readonly hostname: string, port: number) {
    this.#server = Deno.serve({ hostname, port, onListen() {} }, (request) => this.#answer(request));
  }

  get url(): string {
    return `http://${isIP(this.hostname) === 6 ? `[${this.hostname}]` : this.hostname}:${this.#server.addr.port}/`;
  }

  /** A build that failed has no `files`. */
  publish(files: SiteFiles | undefined, problems: Problems): void {
    this.#files = files ?? this.#files;
    this.#problems = problems;
    for (const socket of this.#sockets.keys()) this.#announce(socket);
  }

  async close(): Promise<void> {
    for (const socket of this.#sockets.keys()) socket.close();
    await this.#server.shutdown();
  }

  async #answer(request: Request): Promise<Response> {
    const url = URL.parse(request.url);
    if (!url || !this.#isOurs(url.hostname)) return new Response("Unknown host", { status: 403 });
    if (url.pathname === SOCKET_PATH) return this.#connect(request, url);
    const path = fileAt(url.pathname);
    const only = (content: string): Response => respond(new Map([[path, content]]), request);
    if (url.pathname === CLIENT_PATH) return only(await (this.#client ??= bundleClient()));
    const page = this.#files ? this.#page(path) : path.endsWith(".html") && { hash: "", html: WAITING_PAGE };
    if (!page) return respond(this.#files ?? new Map(), request);
    // The hash lets a page notice a build that finished while the page was loading.
    const client = `<script src="${CLIENT_PATH}" data-page="${page.hash}"></script>`;
    return only(page.html.replace(/<\/head>|$/i, (end) => client + end));
  }

  /** Guards against DNS rebinding, by which another site could read the unpublished game. */
  #isOurs(name: string): boolean {
    const isOnLoopback = /^(127\.|::1$)/.test(this.#server.addr.hostname);
    return !isOnLoopback || name === this.hostname || /(^|\.)local(host)?$|^\[/.test(name) || isIP(name) !== 0;
  }

  #page(path: string): News["page"] {
    const html = path.endsWith(".html") && this.#files?.get(path);
    return typeof html === "string" ? { hash: contentHash(html, 16), html } : undefined;
  }

  #connect(request: Request, { host, searchParams }: URL): Response {
    // Browsers let any site open a WebSocket to any other, and the messages quote the game's sources.
    if (URL.parse(request.headers.get("origin") ?? "")?.host !== host) {
      return new Response("Forbidden", { status: 403 });
    }
    if (request.headers.get("upgrade")?.toLowerCase() !== "websocket") {
      return new Response("Upgrade required", { status: 426 });
    }
    const { socket, response } = Deno.upgradeWebSocket(request);
    socket.onopen = () => {
      this.#sockets.set(socket, fileAt(searchParams.get("page") ?? "/"));
      this.#announce(socket);
    };
    socket.onclose = () => this.#sockets.delete(socket);
    return response;
  }

  #announce(socket: WebSocket): void {
    const page = this.#page(this.#sockets.get(socket)!);
    const news: News = { ...this.#problems, isBuilt: this.#files !== undefined, page };
    if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(news));
  }
}
