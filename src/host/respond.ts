import { extname } from "node:path";
import { decodePath } from "../build/source/layout/urls.ts";
import type { SiteFiles } from "./site.ts";

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".xml": "application/xml",
  ".pdf": "application/pdf",
  ".avif": "image/avif",
  ".gif": "image/gif",
  ".ico": "image/x-icon",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".webp": "image/webp",
  ".aac": "audio/aac",
  ".flac": "audio/flac",
  ".m4a": "audio/mp4",
  ".mp3": "audio/mpeg",
  ".oga": "audio/ogg",
  ".ogg": "audio/ogg",
  ".opus": "audio/ogg",
  ".wav": "audio/wav",
  ".mp4": "video/mp4",
  ".webm": "video/webm",
  ".otf": "font/otf",
  ".ttf": "font/ttf",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
};

/** The file of the site that an address's path names. */
export function fileAt(pathname: string, base = "/"): string {
  return decodePath(pathname.slice(base.length)).replace(/(^|\/)$/, "$1index.html");
}

/** Answers as a static host would, with the site under `base`. It never reads the disk, so it can leak nothing. */
export function respond(files: SiteFiles, request: Request, base = "/"): Response {
  if (request.method !== "GET" && request.method !== "HEAD") {
    return new Response("Method not allowed", { status: 405, headers: { allow: "GET, HEAD" } });
  }
  const { pathname, search } = new URL(request.url);
  const path = fileAt(pathname, base);
  const content = pathname.startsWith(base) ? files.get(path) : undefined;
  if (content === undefined) {
    if (!files.has(`${path}/index.html`)) return new Response("Not found", { status: 404 });
    return new Response(null, { status: 302, headers: { location: `${pathname}/${search}` } });
  }
  const bytes = (typeof content === "string" ? new TextEncoder().encode(content) : content) as Uint8Array<ArrayBuffer>;
  const headers = new Headers({
    "content-type": MEDIA_TYPES[extname(path).toLowerCase()] ?? "application/octet-stream",
    "accept-ranges": "bytes",
    "cache-control": "no-cache",
  });
  const range = parseRange(request.headers.get("range"), bytes.length);
  if (!range) return new Response(bytes, { headers });
  const isEmpty = range.start >= range.end;
  headers.set("content-range", `bytes ${isEmpty ? "*" : `${range.start}-${range.end - 1}`}/${bytes.length}`);
  return new Response(bytes.subarray(range.start, range.end), { status: isEmpty ? 416 : 206, headers });
}

/** One range of bytes, with `end` past its last. Any other form is ignored, as HTTP allows. */
function parseRange(header: string | null, size: number): { start: number; end: number } | undefined {
  const [, first, last] = header?.match(/^bytes=(\d*)-(\d*)$/) ?? [];
  if (first && last && Number(last) < Number(first)) return undefined;
  if (!first) return last ? { start: Math.max(0, size - Number(last)), end: size } : undefined;
  return { start: Number(first), end: last ? Math.min(size, Number(last) + 1) : size };
}
