/** Takes out of a site the pictures, sounds and data that nothing in it can name. */
import { Buffer } from "node:buffer";
import { extname } from "node:path";
import { stringsIn } from "../source/data/walk.ts";
import { Report } from "../source/diagnostics.ts";
import { PICTURE_FILE, SOUND_FILE } from "../source/layout/files.ts";
import { assetFile } from "../../format/manifest.ts";
import { dataKey, TEMPLATE } from "../../format/program.ts";
import { callsOn, labelsIn } from "../script/listing.ts";
import type { GameBuild } from "../pages/game_build.ts";
import { linkTextModes } from "../link/own_text_modes.ts";
import { linkingTexts } from "./linking_files.ts";
import { resourceJson } from "../link/output/resource_json.ts";
import { Mentions } from "./mentions.ts";
import { matchesAny } from "./sources.ts";

const DATA = /\.(json|m?js|map)$/i;

/** By keyword, the argument that may name a file. */
const FILE_ARGUMENTS = new Map<string, [index: number, kind: RegExp]>([
  ["bg", [0, PICTURE_FILE]],
  ["show", [1, PICTURE_FILE]],
  ["enter", [1, PICTURE_FILE]],
  ["pose", [1, PICTURE_FILE]],
  ["create_sprite", [0, PICTURE_FILE]],
  ["notify", [2, PICTURE_FILE]],
  ["play", [1, SOUND_FILE]],
]);

const CUTTING_KEYWORDS = ["split", "regex_search", "str_search"];
const CUTTING_CODE = /\.(replace(All)?|slice|substr(ing)?|split|match|exec)\(/;
const WHOLLY_COMPUTED_URL = /(\b(src|href|poster)\s*=|url\()\s*["']?[%$]\{[^{}]*\}\s*["')>]/i;

/** `site` is the main game's build, which has the pages. A page that a template makes can name anything. */
export async function dropUnused(game: GameBuild, site: GameBuild): Promise<void> {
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
  const code = await codeOf(game);
  const isCut = CUTTING_KEYWORDS.some((keyword) => compiled?.keywords.has(keyword)) || CUTTING_CODE.test(code);
  const open = computedKinds(game);
  for (const text of [code, ...textsOf(game, site)]) {
    mentions.add(text, isCut);
    if (WHOLLY_COMPUTED_URL.test(text)) open.add(PICTURE_FILE).add(SOUND_FILE);
  }
  const linked = new Mentions(["json"]);
  for (const { text, layout } of site.pages) linked.add(text + layout?.text);
  // These name a file by its published path, which holds its hash.
  const linkers = [game.theme, site.theme, ...linkingTexts(game)].join();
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
  yield maps?.world?.source ?? "";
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

/** All the JavaScript that the author wrote. The linkers hold most of it in `data:` addresses. */
async function codeOf({ root, compiled, maps }: GameBuild): Promise<string> {
  const linked = [compiled?.codeSource, maps?.world?.source, await linkTextModes(root, new Report())].join();
  const modules = [...linked.matchAll(/"data:[^,"]*;base64,([^"]*)"/g)].map(([, code]) => Buffer.from(code, "base64"));
  return [...modules, maps?.world?.code].join("\n");
}

/** The kinds of file for which a script works out a whole name, which a player may even have typed. */
function computedKinds({ compiled }: GameBuild): Set<RegExp> {
  const kinds = new Set<RegExp>();
  const lines = labelsIn(compiled?.resources ?? {}).flatMap(({ lines }) => lines);
  for (const [keyword, ...args] of callsOn(lines)) {
    const [index = 0, kind] = FILE_ARGUMENTS.get(keyword) ?? [];
    const name = args[index];
    if (!kind || !Array.isArray(name)) continue;
    const text = name[0] === TEMPLATE ? String(name[1]) : "%{}";
    if (text.includes("%{") && !kind.test(text)) kinds.add(kind);
  }
  return kinds;
}
