import assert from "node:assert/strict";
import { respond } from "../../src/host/respond.ts";

const FILES = new Map([["index.html", "home"], ["a b/index.html", "page"], ["a.mp3", "0123456789"]]);
const get = (path: string, init?: RequestInit) => respond(FILES, new Request(`http://localhost${path}`, init));

Deno.test("a folder gives its index page, and gets its slash", async () => {
  assert.equal(await get("/").text(), "home");
  assert.equal(await get("/a%20b/?x").text(), "page");
  assert.equal(get("/a%20b?x").headers.get("location"), "/a%20b/?x");
});

Deno.test("only the site's files are served, and only to be read", () => {
  for (const path of ["/deno.json", "/..%2fdeno.json", "/%", "//a.mp3"]) assert.equal(get(path).status, 404, path);
  assert.equal(get("/", { method: "POST" }).status, 405);
});

Deno.test("a range gives those bytes", async () => {
  const cases = [
    ["bytes=2-4", 206, "bytes 2-4/10", "234"],
    ["bytes=0-0", 206, "bytes 0-0/10", "0"],
    ["bytes=8-", 206, "bytes 8-9/10", "89"],
    ["bytes=8-99", 206, "bytes 8-9/10", "89"],
    ["bytes=-3", 206, "bytes 7-9/10", "789"],
    ["bytes=10-", 416, "bytes */10", ""],
    ["pages=1", 200, null, "0123456789"],
  ] as const;
  for (const [range, ...expected] of cases) {
    const response = get("/a.mp3", { headers: { range } });
    assert.deepEqual([response.status, response.headers.get("content-range"), await response.text()], expected);
  }
});
