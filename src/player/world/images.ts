import type { Session } from "../session.ts";

/** An image that did not arrive is asked for again after this many milliseconds, and twice as late each time. */
const RETRY_MS = 2000;

/** The images of one map, by their asset paths. */
export class Images {
  onLoad?: () => void;
  /** Bitmaps, because a canvas draws them faster than it does elements. */
  readonly #images = new Map<string, ImageBitmap | undefined>();
  readonly #arrivals: Promise<unknown>[] = [];

  constructor(readonly session: Session, readonly signal: AbortSignal) {}

  /** The image if it is here. Otherwise it is sent for. */
  get(path: string): ImageBitmap | undefined {
    const image = this.#images.get(path);
    if (image || this.#images.has(path)) return image;
    this.#images.set(path, undefined);
    this.#arrivals.push(this.#load(path, RETRY_MS));
  }

  /** Ends when all that were asked for have arrived or failed. */
  settled(): Promise<unknown> {
    return Promise.all(this.#arrivals);
  }

  async #load(path: string, retryMs: number): Promise<void> {
    const src = this.session.assetUrl(path) ?? this.session.imageUrl(path);
    if (!src || this.signal.aborted) return;
    try {
      const image = new Image();
      await new Promise((onload, onerror) => Object.assign(image, { onload, onerror, src }));
      this.#images.set(path, await createImageBitmap(image));
      this.onLoad?.();
    } catch {
      setTimeout(() => this.#load(path, 2 * retryMs), retryMs);
    }
  }
}
