import type { Session } from "../session.ts";

/** What did not arrive is asked for again after this many milliseconds, and twice as late each time. */
const RETRY_MS = 2000;

/** The images that one map is drawn with. Each is fetched at its first use. */
export class MapAssets {
  onLoad?: () => void;
  /** An image that is on its way has a key, and no value yet. */
  readonly #images = new Map<string, ImageBitmap | undefined>();
  readonly #arrivals: Promise<unknown>[] = [];

  constructor(readonly session: Session, readonly signal: AbortSignal) {}

  /** The image of an asset path, if it is here. It is a bitmap, because a canvas draws those fastest. */
  image(path: string): ImageBitmap | undefined {
    const image = this.#images.get(path);
    if (!image && !this.#images.has(path)) this.#request(path, RETRY_MS);
    return image;
  }

  /** Ends when all that were asked for have arrived or failed. */
  settled(): Promise<unknown> {
    return Promise.all(this.#arrivals);
  }

  #request(path: string, retryMs: number): void {
    if (this.signal.aborted) return;
    const keep = (image: ImageBitmap | undefined) => {
      this.#images.set(path, image);
      this.onLoad?.();
    };
    const retryLater = () => setTimeout(() => this.#request(path, 2 * retryMs), retryMs);
    this.#images.set(path, undefined);
    this.#arrivals.push(this.#fetchImage(path).then(keep, retryLater));
  }

  async #fetchImage(path: string): Promise<ImageBitmap | undefined> {
    const src = this.session.assetUrl(path) ?? this.session.imageUrl(path);
    if (!src) return undefined;
    const image = new Image();
    await new Promise((onload, onerror) => Object.assign(image, { onload, onerror, src }));
    return createImageBitmap(image);
  }
}
