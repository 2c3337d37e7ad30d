/** Finds all that a player may get to. It errs only towards too much, since a fault that it misses is let through. */
import { type CodeFacts, joinFacts, readCode } from "../../source/code/code_facts.ts";
import { stringsIn } from "../../source/data/walk.ts";
import type { GameSource } from "../../source/game_source.ts";
import { findComponents } from "../../source/layout/find_components.ts";
import { reread } from "../../source/places.ts";
import { NAME_TYPES } from "../../../engine/commands/table.ts";
import { own } from "../../../engine/values/records.ts";
import { type BakedMap, mapKey } from "../../../format/map/baked_map.ts";
import { TEXT_MODES_FOLDER } from "../../../format/text/modes.ts";
import { paramAt } from "../check/arguments.ts";
import type { MapFacts } from "../mod.ts";
import { isWord, type LabelSource, literalText, type Node, type Statement } from "../syntax/tree.ts";
import type { Word } from "../vocabulary.ts";
import { followBlock } from "./flow.ts";

export interface WholeGame {
  source: GameSource;
  maps: MapFacts;
  /** Every label, also those that a later one replaces. */
  written: LabelSource[];
  labels: Map<string, LabelSource>;
  vocabulary: Map<string, Word>;
  defaults: Statement[];
  ownCode: string;
  /** The files of `load_data`. */
  data: Map<string, unknown>;
}

/** The kinds of thing that lead to labels. */
const KINDS = ["label", "screen", "button", "item", "map"] as const;
export type Kind = typeof KINDS[number];

const HANDLER = /on(Click|Hover)/;
/** Through these a script can change where the config leads. */
const LEADING_CONFIG = /^config(\.common)?($|\[)|^config\.(buttons|screens|items|common\.(saves|gameFlow))\b/;

/** How a computed text begins and ends. */
type Shape = [prefix: string, suffix: string];

export class Reach {
  readonly statements = new Set<Statement>();
  readonly #known: Record<Kind, Set<string>>;
  readonly #reached = new Set<string>();
  readonly #queue: [Kind, string][] = [];
  readonly #shapes = new Set<string>();
  readonly #hasCode: boolean;
  #mayLockOptions: boolean;

  constructor(readonly game: WholeGame) {
    const { source: { config, refused, root }, maps, labels } = game;
    const idsIn = (section: string, table: object): Set<string> =>
      new Set([...Object.keys(table), ...refused.flatMap(({ path }) => path[0] === section ? String(path[2]) : [])]);
    this.#known = {
      label: new Set(labels.keys()),
      screen: idsIn("screens", config.screens.screens),
      button: idsIn("buttons", config.buttons.buttons),
      item: idsIn("items", config.items.items),
      map: new Set(maps.names),
    };
    const components = [...findComponents(root, TEXT_MODES_FOLDER).values()].map((file) => reread(file).text);
    const code = joinFacts(...[game.ownCode, ...components].map(readCode), maps.world?.code ?? joinFacts());
    this.#hasCode = code.names.size > 0;
    this.#mayLockOptions = Boolean(config.common.dialogPanel.lockSeenChoices) || code.names.has("lockSeenChoices");
    this.#addRoots(code);
    for (const [kind, name] of this.#queue) this.#enter(kind, name);
  }

  has(kind: Kind, name: string): boolean {
    return this.#reached.has(`${kind} ${name}`);
  }

  #addRoots(code: CodeFacts): void {
    const { source: { config }, maps, defaults, data } = this.game;
    this.#add("label", "main");
    this.#add("screen", "default");
    for (const text of stringsIn([config.common, ...data.values()])) this.#mention(text);
    for (const [id, { showIfEmpty }] of Object.entries(config.items.items)) if (showIfEmpty) this.#add("item", id);
    const mapFiles = new Set([...maps.places?.values() ?? []].map(({ at }) => at.file));
    for (const { name, at } of maps.labels) if (!mapFiles.has(at.file)) this.#add("label", name);
    for (const { nodes } of defaults) this.#see(nodes);
    for (const name of code.names) this.#mention(name);
    // Code can join its strings, so each may be the start or the end of a name.
    for (const text of code.strings) {
      const parts = text.split("${}");
      this.#mention(text);
      if (parts[0]) this.#addShape([parts[0], ""]);
      if (parts.at(-1)) this.#addShape(["", parts.at(-1)!]);
    }
  }

  #add(kind: Kind, name: string | undefined): void {
    if (name === undefined || !this.#known[kind].has(name) || this.has(kind, name)) return;
    this.#reached.add(`${kind} ${name}`);
    this.#queue.push([kind, name]);
  }

  /** A text whose use is not known may be any name, or a click handler with arguments. */
  #mention(text: string): void {
    for (const kind of KINDS) this.#add(kind, text);
    this.#add("label", text.trim().split(" ")[0]);
  }

  #addShape([prefix, suffix]: Shape, kinds: readonly Kind[] = KINDS): void {
    for (const kind of kinds) {
      const key = JSON.stringify([kind, prefix, suffix]);
      if (this.#shapes.has(key)) continue;
      this.#shapes.add(key);
      for (const name of this.#known[kind]) if (name.startsWith(prefix) && name.endsWith(suffix)) this.#add(kind, name);
    }
  }

  #enter(kind: Kind, name: string): void {
    const { source: { config }, labels, vocabulary } = this.game;
    if (kind === "screen") {
      for (const id of own(config.screens.screens, name)?.buttons ?? []) {
        this.#add("button", id);
      }
    }
    if (kind === "button") this.#add("label", own(config.buttons.buttons, name)?.action);
    if (kind === "item") this.#add("label", own(config.items.items, name)?.onUse?.label);
    if (kind === "map") this.#enterMap(name);
    if (kind !== "label") return;
    followBlock(labels.get(name)!.block, { vocabulary, mayLockOptions: this.#mayLockOptions }, (statement) => {
      this.statements.add(statement);
      const { nodes, source } = statement;
      if (nodes.length === 0) source.text.split(/[\s"'()]+/).forEach((word) => this.#mention(word));
      // Narration is only shown.
      else if (nodes.length > 1 || nodes[0].kind !== "string") this.#see(nodes);
    });
  }

  #enterMap(name: string): void {
    const { resources, places, labels, world } = this.game.maps;
    const map = resources?.get(mapKey(name)) as BakedMap | undefined;
    if (!map) return this.#addShape(["", ""]);
    for (const use of labels) if (use.at.file === places?.get(name)?.at.file) this.#add("label", use.name);
    // A door names its map by a part of the path. Its target may also come from its type, or be bound to a variable.
    const texts = new Set([...stringsIn([map, world?.plan])].flatMap((text) => [text, ...text.trim().split("/")]));
    for (const text of texts) this.#mention(text);
    for (const other of this.#known.map) if (other.split("/").some((part) => texts.has(part))) this.#add("map", other);
    if (/"@(map|level|on[A-Z]|conversation|label)/.test(JSON.stringify(map))) this.#addShape(["", ""]);
  }

  /** Follows a command with its arguments, or any other row of nodes. */
  #see(nodes: Node[]): void {
    const [head, ...args] = nodes;
    const word = head?.kind === "word" ? this.game.vocabulary.get(head.value) : undefined;
    if (!word) return nodes.forEach((node) => this.#seeValue(node));
    this.#add("label", word.label);
    // A macro holds wherever it is made, and leads to its label only where it is used.
    if (isWord(head, "create_macro") && !word.authored) return;
    if (this.#hasCode && isWord(head, "concat")) this.#addShape(shapeOf({ kind: "call", nodes, offset: 0 }));
    args.forEach((node, index) => {
      const isNextLabel = isWord(head, "change_scene") && index % 2 === 0 && index > 0 &&
        (literalText(args[index - 1]) ?? "next_label") === "next_label";
      const [type] = isNextLabel ? ["label"] : word.label ? [] : paramAt(word.params, index)?.types ?? [];
      const [text, kind] = [textOf(node), KINDS.find((kind) => kind === type)];
      if (type === "path") return this.#seeWrite(node, args[index + 1]);
      if (kind && text === undefined) this.#addShape(shapeOf(node), [kind]);
      if (text === undefined || word.authored || !NAME_TYPES.some((name) => name === type)) this.#seeValue(node);
      else if (kind) this.#add(kind, text);
    });
  }

  #seeValue(node: Node): void {
    if (node.kind === "call") return this.#see(node.nodes);
    if (node.kind === "variable") return this.#seePath(node.value);
    const text = String(node.value);
    this.#mention(text);
    // The name of a field, as a value, can be used to set a handler by a computed path.
    if (HANDLER.test(text)) this.#addShape(["", ""], ["label"]);
    if (this.#hasCode && text.includes("%{")) {
      const shape = shapeOf(node);
      if (!/\s/.test(shape.join(""))) this.#addShape(shape);
    }
  }

  #seeWrite(target: Node, value: Node | undefined): void {
    const path = literalText(target);
    if (path === undefined) {
      this.#seeValue(target);
      const [start] = shapeOf(target);
      if (["items.", "config."].some((root) => root.startsWith(start) || start.startsWith(root))) {
        this.#addShape(["", ""], start.startsWith("config") ? KINDS : ["item"]);
      }
      return;
    }
    this.#seePath(path);
    if (!value || !HANDLER.test(path) || /\.(method|args)\b/.test(path) || textOf(value) !== undefined) return;
    const [start] = shapeOf(value);
    if (start.includes(" ")) this.#mention(start);
    else this.#addShape([start, ""], ["label"]);
  }

  #seePath(path: string): void {
    if (LEADING_CONFIG.test(path)) this.#addShape(["", ""]);
    const [root, id] = path.split(/[.[\]]/);
    if (root === "items") this.#addShape(id && !id.startsWith("$") ? [id, id] : ["", ""], ["item"]);
    if (this.#mayLockOptions || !/^config(\.common(\.dialogPanel(\.lockSeenChoices)?)?)?($|\[)/.test(path)) return;
    this.#mayLockOptions = true;
    this.#queue.push(...this.#queue.filter(([kind]) => kind === "label"));
  }
}

function textOf(node: Node): string | undefined {
  return node.kind === "constant" ? String(node.value) : literalText(node);
}

function shapeOf(node: Node): Shape {
  if (node.kind === "string") return [node.value.split("%{")[0], node.value.slice(node.value.lastIndexOf("}") + 1)];
  if (node.kind !== "call" || !isWord(node.nodes[0], "concat")) return ["", ""];
  return [literalText(node.nodes[1]) ?? "", node.nodes.length > 1 ? literalText(node.nodes.at(-1)) ?? "" : ""];
}
