import type { Session } from "../session.ts";

/** What did not arrive is asked for again after this many milliseconds, and twice as late each time. */
const RETRY_MS = 2000;

/** What one map is drawn with: its images, and the code that few maps need. Each is sent for at its first use. */
export class MapAssets {
  onLoad?: () => void;
  readonly #here = new Map<unknown, unknown>();
  readonly #arrivals: Promise<unknown>[] = [];

  constructor(readonly session: Session, readonly signal: AbortSignal) {}

  /** The image of an asset path, if it is here. It is a bitmap, because a canvas draws those fastest. */
  image(path: string): ImageBitmap | undefined {
    const image = this.#here.get(path) as ImageBitmap | undefined;
    if (!image && !this.#here.has(path)) this.#order(path, () => this.#fetchImage(path));
    return image;
  }

  /** A module, if it is here. The same function must stand for the same module. */
  code<T>(load: () => Promise<T>): T | undefined {
    if (!this.#here.has(load)) this.#order(load, load);
    return this.#here.get(load) as T | undefined;
  }

  /** Ends when all that were asked for have arrived or failed. */
  settled(): Promise<unknown> {
    return Promise.all(this.#arrivals);
  }

  #order(key: unknown, load: () => Promise<unknown>, retryMs = RETRY_MS): void {
    if (this.signal.aborted) return;
    const keep = (value: unknown) => {
      this.#here.set(key, value);
      this.onLoad?.();
    };
    this.#here.set(key, undefined);
    this.#arrivals.push(load().then(keep, () => setTimeout(() => this.#order(key, load, 2 * retryMs), retryMs)));
  }

  async #fetchImage(path: string): Promise<ImageBitmap | undefined> {
    const src = this.session.assetUrl(path) ?? this.session.imageUrl(path);
    if (!src) return undefined;
    const image = new Image();
    await new Promise((onload, onerror) => Object.assign(image, { onload, onerror, src }));
    return createImageBitmap(image);
  }
}
