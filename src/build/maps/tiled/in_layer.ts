import { ContentError } from "../../source/diagnostics.ts";

const NAMES_A_LAYER = /^(The|In the) layer "/;

/** Runs work on a layer, and makes a fault of it name the layer. */
export function inLayer<T>(name: string | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ContentError) || !name || NAMES_A_LAYER.test(error.message)) throw error;
    throw new ContentError(error.at, error.code, `In the layer "${name}": ${error.message}`);
  }
}
