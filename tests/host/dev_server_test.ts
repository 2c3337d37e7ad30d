import assert from "node:assert/strict";
import { once } from "node:events";
import { request } from "node:http";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import storykiln from "../../plugins/mod.ts";
import { DevServer } from "../../src/host/dev_server.ts";
import { LiveSite } from "../../src/host/live_site.ts";
import { problemsOf } from "../../src/host/problems.ts";
import { HostSite, type SiteFiles } from "../../src/host/site.ts";
import { pipelineOf } from "../../src/build/pipeline.ts";
import { tempFolder, writeFiles } from "../support/files.ts";
import { buildGame, HELLO } from "../support/site.ts";

const SOUND = { problems: [], omitted: 0 };

function serve(files: SiteFiles) {
  const server = new DevServer("127.0.0.1", 0);
  server.publish(files, SOUND);
  return {
    server,
    /** Unlike `fetch`, it sends the path and the host as they are given. */
    async ask(path: string, headers = {}, method = "GET") {
      const { port } = new URL(server.url);
      const [response] = await once(
        request({ host: "127.0.0.1", port, path, headers, method, agent: false }).end(),
        "response",
      );
      return { status: response.statusCode, headers: response.headers, body: (await response.toArray()).join("") };
    },
    [Symbol.asyncDispose]: () => server.close(),
  };
}

Deno.test("the server gives ranges of a sound, and its length without a body to HEAD", async () => {
  await using site = serve(new Map([["a b.mp3", new TextEncoder().encode("0123456789")]]));
  const cases = [
    ["2-4", 206, "234", "bytes 2-4/10"],
    ["4-2", 200, "0123456789", undefined],
    ["0-1,4-5", 200, "0123456789", undefined],
  ];
  for (const [range, ...wanted] of cases) {
    const { status, body, headers } = await site.ask("/a%20b.mp3", { range: `bytes=${range}` });
    assert.deepEqual([status, body, headers["content-range"]], wanted);
  }
  const { body, headers } = await site.ask("/a%20b.mp3", {}, "HEAD");
  assert.deepEqual([body, headers["content-length"], headers["content-type"]], ["", "10", "audio/mpeg"]);
});

Deno.test("the server gives the site's own files alone, and only under its own names", async () => {
  await using site = serve(new Map([["index.html", "<head></head>Home"], ["a/index.html", "A"]]));
  for (const path of ["/../deno.json", "/%2e%2e/deno.json", "/..%2fdeno.json", "/%", "/%00", "//a", "/.storykiln/"]) {
    assert.equal((await site.ask(path)).status, 404, path);
  }
  assert.equal((await site.ask("/a?b")).headers.location, "/a/?b");
  assert.equal((await site.ask("/", {}, "POST")).status, 405);
  assert.equal((await site.ask("/", { host: "localhost:1" })).status, 200);
  assert.equal((await site.ask("/", { host: "other.example" })).status, 403);
  assert.equal((await site.ask("/.storykiln/socket", { origin: "http://other.example" })).status, 403);
  site.server.publish(undefined, SOUND);
  assert.match((await site.ask("/")).body, /^<head><script src="\/\.storykiln\/client\.js".*<\/head>Home$/);
});

Deno.test("a page is told of errors first, of a hundred findings at most, and of a long line in part", () => {
  using game = tempFolder({ "a.narrat": `${"a".repeat(5000)}${"b".repeat(5000)}` });
  const found = { file: join(game.path, "a.narrat"), line: 1, column: 5001, code: "x", message: "X" };
  const warnings = Array(150).fill({ ...found, severity: "warning" });
  const { problems, omitted } = problemsOf([...warnings, { ...found, severity: "error" }], game.path);
  assert.deepEqual([problems.length, omitted, problems[0].severity, problems[0].file], [100, 51, "error", "a.narrat"]);
  assert.deepEqual(problems[0].source, ["a".repeat(120), "b".repeat(120)]);
});

Deno.test("a published site holds nothing of the development tools", async () => {
  const map = "player: { sprite: 0, position: [0, 0] }\nmap: ..\n";
  const script = `${HELLO["scripts/main.narrat"]}  enter_map a\n`;
  using game = tempFolder({ "scripts/main.narrat": script, "maps/a.map.yaml": map });
  const marks = /storykiln[.-](live|dev|code|hitboxes)|\.storykiln\/|Development panel|Hitboxes|WebSocket/;
  const marked = (files: SiteFiles) => [...files].filter((file) => marks.test(file.join(" "))).map(([path]) => path);
  assert.deepEqual(marked(await buildGame(game.path)), []);
  const site = new HostSite({ src: game.path }).use(storykiln());
  pipelineOf(site).serving = true;
  assert.notDeepEqual(marked((await site.render())!), []);
});

Deno.test("a build under which a file changed is dropped, and a plugin that throws ends no server", async () => {
  using game = tempFolder({ "index.md": "Half" });
  await using site = serve(new Map());
  let builds = 0;
  const host = new HostSite({ src: game.path }).process(async () => {
    if (++builds > 1) return assert.ok(!host.pages.some(({ content }) => String(content).includes("Bad")), "Refused");
    writeFiles(game.path, { "index.md": "Whole" });
    await delay(300);
  });
  const live = new LiveSite(game.path, () => Promise.resolve(host));
  const seen: string[] = [];
  await live.run(site.server, ({ files, diagnostics }) => {
    const text = String(files?.get("index.html") ?? diagnostics[0].message).match(/Half|Whole|Refused|Mended/)![0];
    if (text === seen.at(-1)) return;
    seen.push(text);
    if (seen.length === 3) live.close();
    else writeFiles(game.path, { "index.md": seen.length === 1 ? "Bad" : "Mended" });
  });
  assert.deepEqual(seen, ["Whole", "Refused", "Mended"]);
});
