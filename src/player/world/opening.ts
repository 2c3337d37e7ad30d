import { type BakedMap, mapKey } from "../../format/map/baked_map.ts";
import { chunkKey } from "../../format/program.ts";
import type { Session } from "../session.ts";

/** While the title menu is shown, fetches the first map that `main` names, and its atlases. */
export async function fetchOpeningMap(session: Session): Promise<void> {
  const { resources, program } = session.game;
  await resources.load(chunkKey(0));
  const name = program.label("main").lines.find(([, , keyword]) => keyword === "enter_map")?.[3];
  const key = mapKey(String(name));
  if (!resources.exists(key)) return;
  await resources.load(key);
  for (const atlas of resources.get<BakedMap>(key).atlases) new Image().src = session.assetUrl(atlas) ?? "";
}
