import { bakeMaps } from "../bake/mod.ts";
import type { Report } from "../content/diagnostics.ts";
import { loadGame } from "../content/mod.ts";
import type { Story } from "../engine/host.ts";
import { compileGame } from "../script/mod.ts";

/** Does all of a build that needs no browser and no pictures. Gives a way to the story, for when the report allows. */
export async function prepareGame(dir: string, report: Report): Promise<() => Promise<Story>> {
  const source = loadGame(dir, report);
  const maps = await bakeMaps(source.root, report, { images: false });
  const compiled = await compileGame(source, report, maps);
  return () => compiled.toStory(maps.resources);
}
