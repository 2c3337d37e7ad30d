import type { Game } from "../../../src/engine/game.ts";
import { createSave } from "../../../src/engine/save/mod.ts";
import { pack } from "../../../src/engine/save/encoding/pack.ts";
import type { Save } from "../../../src/format/save.ts";

/** The save of a game without maps as version 1 wrote it: eight ids on each side of a place, and the whole state. */
export function saveOfVersion1(game: Game): Save {
  const places = game.state.stack.map(({ label, line: index, ran = [] }) => {
    const { lines, revision, repeats = {} } = game.program.label(label);
    const ids = (some: typeof lines) => some.map(([id]) => id).filter(Boolean).slice(0, 8);
    const [before, after] = [ids(lines.slice(0, index).reverse()), ids(lines.slice(index + 1))];
    const [line = "", , keyword = ""] = lines[index] ?? [];
    const hashes = [line, ...before, ...after, ...ran].map((id) => id.slice(0, 5)).filter((hash) => repeats[hash]);
    return {
      revision,
      line,
      keyword,
      before,
      after,
      repeats: Object.fromEntries(hashes.map((hash) => [hash, repeats[hash]])),
    };
  });
  const state = pack({ ...game.state, log: game.state.log.slice(-30), lockedPicks: undefined });
  return { ...createSave(game), version: 1, places: places as never, state };
}
