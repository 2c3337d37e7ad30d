/** Chooses among a sound's formats, and decodes it. */
const TYPES: Record<string, string | undefined> = {
  ogg: 'ogg; codecs="vorbis"',
  oga: "ogg",
  opus: 'ogg; codecs="opus"',
  webm: "webm",
  mp3: "mpeg",
  m4a: "mp4",
  aac: "aac",
  flac: "flac",
  caf: "x-caf",
  wma: "x-ms-wma",
};

/** In the author's order, except that those which this browser says it cannot play come last. */
export function byPlayability(urls: string[]): string[] {
  const isRefused = (url: string): boolean => {
    const type = TYPES[/\.(\w+)$/.exec(url.toLowerCase())?.[1] ?? ""];
    return typeof type === "string" && !new Audio().canPlayType(`audio/${type}`);
  };
  return [...urls.filter((url) => !isRefused(url)), ...urls.filter(isRefused)];
}

/** The first format that can be fetched and decoded, if any. */
export async function decode(urls: string[], context: BaseAudioContext): Promise<AudioBuffer | undefined> {
  for (const url of byPlayability(urls)) {
    try {
      return await context.decodeAudioData(await (await fetch(url)).arrayBuffer());
    } catch {
      console.warn(`The sound ${url} cannot be played.`);
    }
  }
}

/** Short sounds, each decoded once, however many ids it has. */
export class Buffers {
  readonly #decoded = new Map<string, Promise<AudioBuffer | undefined>>();
  #context?: BaseAudioContext;

  constructor() {
    addEventListener("online", () => {
      for (const [key, decoded] of this.#decoded) decoded.then((buffer) => buffer ?? this.#decoded.delete(key));
    });
  }

  get(urls: string[]): Promise<AudioBuffer | undefined> {
    const key = urls.join();
    // An offline context needs no gesture.
    if (!this.#decoded.has(key)) {
      this.#decoded.set(key, decode(urls, this.#context ??= new OfflineAudioContext(1, 1, 48_000)));
    }
    return this.#decoded.get(key)!;
  }
}
