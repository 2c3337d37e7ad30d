/** The player's volumes, which all pages of a site share. Without storage they last as long as the page. */
export const VOLUME_NAMES = ["masterVolume", "musicVolume", "ambientVolume", "soundVolume"] as const;

/** Only those that the player has set. */
export type Volumes = Partial<Record<typeof VOLUME_NAMES[number] | "beforeMute", number>>;

const keyOf = (siteId: string): string => `storykiln:${siteId}:volumes`;

export function volumesIn(values: Record<string, unknown>): Volumes {
  const volumes: Volumes = {};
  for (const name of [...VOLUME_NAMES, "beforeMute"] as const) {
    const value = values[name];
    if (typeof value === "number" && value >= 0) volumes[name] = Math.min(1, value);
  }
  return volumes;
}

export function readVolumes(siteId: string): Volumes | undefined {
  try {
    return volumesIn(JSON.parse(localStorage.getItem(keyOf(siteId))!));
  } catch {
    return undefined;
  }
}

export function writeVolumes(siteId: string, volumes: Volumes): void {
  try {
    localStorage.setItem(keyOf(siteId), JSON.stringify(volumes));
  } catch {
    // A volume is not worth a warning.
  }
}

/** Tells of the stored volumes now, when another tab changes them, and when the browser goes back to this page. */
export function watchVolumes(siteId: string, listener: (volumes: Volumes) => void): void {
  const tell = (): void => {
    const volumes = readVolumes(siteId);
    if (volumes) listener(volumes);
  };
  addEventListener("storage", ({ key }) => key === keyOf(siteId) && tell());
  addEventListener("pageshow", ({ persisted }) => persisted && tell());
  tell();
}
