/** A browser remembers an import that failed, so the player's own function fetches every lazy part. */

const LAZY_CALL = /\bimport\((?="\.\/part\d)/g;
/** esbuild puts a chunk's imports first. */
const HEAD = /^(?:import(?:\{[^}]*\}from)?"[^"]+";)+/;
const PART_IMPORT = /import(?:(\{[^}]*\})from)?("\.\/part\d[^"]+");/g;

/**
 * Rewrites a minified chunk's imports of lazy parts, also of those that parts share. The names are then copies, so a
 * module of the player must not export a variable that changes.
 */
export function withFetchedParts(chunk: string): string {
  return chunk.replace(LAZY_CALL, "storykilnImport(").replace(HEAD, (head) => {
    const parts = [...head.matchAll(PART_IMPORT)];
    if (parts.length === 0) return head;
    const names = parts.map(([, list = ""]) => list.replaceAll(" as ", ":"));
    const urls = parts.map(([, , url]) => url);
    return `${head.replace(PART_IMPORT, "")}var[${names}]=await Promise.all([${urls}].map(storykilnImport));`;
  });
}
