/** Takes out of a site the pictures, sounds and data that nothing in it can name. */
import { extname } from "node:path";
import { stringsIn } from "../source/data/walk.ts";
import { readCode } from "../source/code/code_facts.ts";
import { textsIn } from "../source/code/plan.ts";
import { PICTURE_FILE, SOUND_FILE } from "../source/layout/files.ts";
import { assetFile } from "../../format/manifest.ts";
import { dataKey } from "../../format/program.ts";
import type { GameBuild } from "../pages/game_build.ts";
import { computedKinds } from "./file_arguments.ts";
import { linkingTexts } from "./linking_files.ts";
import { resourceJson } from "../link/output/resource_json.ts";
import { Mentions } from "./mentions.ts";
import { matchesAny } from "./sources.ts";

const DATA = /\.(json|m?js|map)$/i;

const CUTTING_KEYWORDS = ["split", "regex_search", "str_search"];
const CUTTING_METHODS = ["replace", "replaceAll", "slice", "substr", "substring", "split", "match", "exec"];
const WHOLLY_COMPUTED_URL = /(\b(src|href|poster)\s*=|url\()\s*["']?[%$]\{[^{}]*\}\s*["')>]/i;

/** `site` is the main game's build, which has the pages. A page that a template makes can name anything. */
export function dropUnused(game: GameBuild, site: GameBuild): void {
  const { source, compiled, assets } = game;
  if (!source || game.dry || game.serving) return;
  if (site.pages.some(({ isMarkdown, data, layout }) => !isMarkdown || (data.layout && !layout))) return;
  const candidates = source.publicFiles.map((path) => path.normalize()).filter((path) =>
    assets.has(path) && !game.maps?.images.has(path) && [PICTURE_FILE, SOUND_FILE, DATA].some((kind) =>
      kind.test(path)
    ) &&
    !matchesAny(source.config.publish?.keep ?? [], path)
  );
  if (candidates.length === 0) return;
  const mentions = new Mentions([...new Set(candidates.map((path) => extname(path).slice(1).toLowerCase()))]);
  const code = (game.gameModules ?? []).map(readCode);
  const isCut = CUTTING_KEYWORDS.some((keyword) => compiled?.keywords.has(keyword)) ||
    code.some(({ calledMethods }) => [...calledMethods].some((method) => CUTTING_METHODS.includes(method)));
  const open = computedKinds(compiled);
  for (const text of [...code.flatMap(({ strings }) => [...strings]), ...textsOf(game, site)]) {
    mentions.add(text, isCut);
    if (WHOLLY_COMPUTED_URL.test(text)) open.add(PICTURE_FILE).add(SOUND_FILE);
  }
  const linked = new Mentions(["json"]);
  for (const { text, layout } of site.pages) linked.add(text + layout?.text);
  // These name a file by its published path, which holds its hash.
  const linkers = [game.theme, site.theme, JSON.stringify(game.indexLinks), ...linkingTexts(game)].join();
  const unused = candidates.filter((path) =>
    // The build has parsed a file of `load_data`, so only a page can need the file itself.
    compiled?.resources.has(dataKey(path))
      ? !linked.canName(path)
      : !([...open].some((kind) => kind.test(path)) || mentions.canName(path))
  ).filter((path) => !linkers.includes(`.${assets.get(path)}`));
  for (const path of unused) {
    game.files.delete(assetFile(path, assets.get(path)!));
    assets.delete(path);
  }
  game.unused = unused;
}

function* textsOf({ source, compiled, maps }: GameBuild, { pages }: GameBuild): Generator<string> {
  yield* stringsIn({ ...source!.config, publish: undefined });
  yield* textsIn(maps?.world?.plan);
  for (const part of [compiled, maps]) {
    // One long text is scanned much faster than each of its strings.
    for (const value of part?.resources.values() ?? []) yield unescaped(resourceJson(value).json);
  }
  for (const { text, data, layout, config } of pages) {
    yield* [text, layout?.text ?? "", ...stringsIn(config?.audio)];
    // On Lume, a page's data also holds the page itself.
    yield* Object.values(data).filter((value) => typeof value === "string");
  }
}

function unescaped(json: string): string {
  return json.replace(/\\(.)/g, (_, letter) => letter === "\\" ? "/" : letter === '"' ? letter : " ");
}
