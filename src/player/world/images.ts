import type { Session } from "../session.ts";

/** An image that did not arrive is asked for again after this many milliseconds, and twice as late each time. */
const RETRY_MS = 2000;

/** The images of one map, by their asset paths. */
export class Images {
  onLoad?: () => void;
  readonly #images = new Map<string, HTMLImageElement>();
  readonly #arrivals: Promise<unknown>[] = [];

  constructor(readonly session: Session, readonly signal: AbortSignal) {}

  /** The image if it is here. Otherwise it is sent for. */
  get(path: string): HTMLImageElement | undefined {
    if (!this.#images.has(path)) this.#load(path);
    return this.#images.get(path)!.naturalWidth ? this.#images.get(path) : undefined;
  }

  /** Ends when all that were asked for have arrived or failed. */
  settled(): Promise<unknown> {
    return Promise.all(this.#arrivals);
  }

  #load(path: string): void {
    const url = this.session.assetUrl(path) ?? this.session.imageUrl(path);
    const image = new Image();
    this.#images.set(path, image);
    if (!url) return;
    let delay = RETRY_MS / 2;
    image.addEventListener("load", () => this.onLoad?.());
    image.addEventListener("error", () => setTimeout(() => this.signal.aborted || (image.src = url), delay *= 2));
    this.#arrivals.push(new Promise((resolve) => image.onload = image.onerror = resolve));
    image.src = url;
  }
}
