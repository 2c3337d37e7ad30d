/** Makes the story of a new build ready, beside the one that is running. */
import { Game } from "../../../engine/game.ts";
import type { Story, StoryCode } from "../../../engine/host.ts";
import { CODE_ASSET } from "../../../format/live.ts";
import { assetFile, type Manifest, resourceFile } from "../../../format/manifest.ts";
import { stringsKey } from "../../../format/program.ts";

/** By path: what a game's code may import. */
export type EngineModules = Record<string, object>;

const addressOf = ({ root }: Manifest, file: string): string => new URL(root + file, location.href).href;

export async function linkCode(manifest: Manifest, modules: EngineModules): Promise<StoryCode> {
  return (await import(addressOf(manifest, assetFile(CODE_ASSET, manifest.assets[CODE_ASSET])))).default(modules);
}

/** A game that nobody sees. It has what the running one has loaded, and fetches only what has changed. */
export async function standIn(game: Game, old: Manifest, fresh: Manifest, modules: EngineModules): Promise<Game> {
  const { config, lenient, resources } = structuredClone(fresh);
  // The player may have put the browser's language in the default's place.
  const { defaultLanguage } = game.story.config.localization;
  if (defaultLanguage !== old.config.localization.defaultLanguage && stringsKey(defaultLanguage) in resources) {
    config.localization.defaultLanguage = defaultLanguage;
  }
  const unchanged = new Map<string, unknown>();
  const outdated: string[] = [];
  for (const [key, hash] of Object.entries(resources)) {
    const loaded = game.resources.peek(key);
    if (loaded === undefined) continue;
    if (hash === game.story.resources[key]) unchanged.set(key, loaded);
    else outdated.push(key);
  }
  const load = async (key: string): Promise<unknown> => {
    if (unchanged.has(key)) return unchanged.get(key);
    const response = await fetch(addressOf(fresh, resourceFile(resources[key])));
    if (!response.ok) throw new Error(`${response.status} for ${response.url}`);
    return response.json();
  };
  const isSameCode = fresh.assets[CODE_ASSET] === old.assets[CODE_ASSET];
  const code = isSameCode ? {} : await linkCode(fresh, modules);
  const story: Story = { ...game.story, config, lenient, ...code, resources, load };
  const next = new Game(story, { now: Date.now, effect() {} }, game.profile);
  // Side by side, since fitting a save would ask for them one after another.
  await Promise.all([...unchanged.keys(), ...outdated].map((key) => next.resources.load(key)));
  return next;
}
