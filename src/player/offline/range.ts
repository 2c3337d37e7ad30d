/** The part of a whole response that a `Range` header asks for. Audio and video cannot seek without it. */
export async function withRange(response: Response, range: string | null): Promise<Response> {
  const [, first, last] = range?.match(/^bytes=(\d*)-(\d*)$/) ?? [];
  if (!first && !last) return response;
  const body = await response.blob();
  const start = first ? Number(first) : Math.max(0, body.size - Number(last));
  const end = first && last ? Math.min(body.size, Number(last) + 1) : body.size;
  const headers = new Headers(response.headers);
  headers.set("content-range", `bytes ${start < end ? `${start}-${end - 1}` : "*"}/${body.size}`);
  headers.set("content-length", String(Math.max(0, end - start)));
  return new Response(body.slice(start, end), { status: start < end ? 206 : 416, headers });
}
