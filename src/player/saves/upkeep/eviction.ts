/** How long a browser keeps storage. No API tells, so this goes by the browser's engine. */

/** WebKit and Chromium both have this in their user agent, and Firefox does not. */
const isWebKitOrChromium = (): boolean => navigator.userAgent.includes("AppleWebKit/");

/** Chrome, Edge and Firefox on an iPhone are WebKit too, and do not call themselves `Chrome`. */
const isWebKit = (): boolean => isWebKitOrChromium() && !/Chrom(e|ium)\//.test(navigator.userAgent);

/** WebKit keeps the storage of a frame from another origin in memory, until the browser quits. */
export function isStorageTemporary(): boolean {
  const topOrigin = Array.from(location.ancestorOrigins ?? []).at(-1);
  return isWebKit() && topOrigin !== undefined && topOrigin !== location.origin;
}

/** Asks the browser not to evict the saves. Firefox would put the question to the player, so it is not asked. */
export function askToPersist(): void {
  // A refusal changes nothing, and an insecure page has no `navigator.storage`.
  if (isWebKitOrChromium()) navigator.storage?.persist?.().catch(() => {});
}
