import { LAZY_CHUNK_FILE } from "../../format/manifest.ts";
import { attempt } from "./attempt.ts";

export type LazyChunk = typeof import("../lazy.ts");

/** One try at the lazy chunk. A browser remembers an import that failed, so each further try has its own address. */
export function importLazyChunk(): Promise<LazyChunk> {
  return attempt(LAZY_CHUNK_FILE, (failures) => {
    // The bundler leaves an import alone if its address is in a variable.
    const address = `./${LAZY_CHUNK_FILE}${failures > 0 ? `?${failures}` : ""}`;
    return import(address);
  });
}
