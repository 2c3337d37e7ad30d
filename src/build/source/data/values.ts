import { isAlias, isMap, isScalar, type ParsedNode, type Scalar, type YAMLMap, type YAMLSeq } from "yaml";
import { ContentError, type Position, type Report } from "../diagnostics.ts";
import { didYouMean } from "../suggest.ts";
import { isMapping, type Mapping, type Origins } from "./origins.ts";
import { curlyQuoteMessage, MAX_DATA_DEPTH, ODD_SPACE_MESSAGE, type Syntax, tooDeep } from "./syntax.ts";

/** How many values the aliases of one file may stand for in all. */
const MAX_ALIASED_VALUES = 100_000;
/** A long text counts as one value for each so many characters. */
const CHARACTERS_PER_VALUE = 500;

const COLOUR_AS_COMMENT = /^ *#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8}) *($|#|\n)/i;

/** Turns a syntax tree into plain values, and notes where each was written. Aliases become copies. */
export class ValueBuilder {
  readonly #anchors = new Map<string, ParsedNode>();
  readonly #targets = new Map<ParsedNode, ParsedNode>();
  #outerAlias?: Position;
  #aliasedValues = 0;

  constructor(
    readonly syntax: Syntax,
    readonly origins: Origins,
    readonly report: Report,
    readonly plainText: (text: string) => string,
  ) {}

  build(node: ParsedNode | null, depth = 0): unknown {
    if (!node) return null;
    if (depth > MAX_DATA_DEPTH) throw tooDeep(this.#outerAlias ?? this.#at(node));
    if (this.#outerAlias) this.#countAliased(node, this.#outerAlias);
    else if (!isAlias(node) && node.anchor) this.#anchors.set(node.anchor, node);
    if (isAlias(node)) return this.#alias(node, node.source, depth);
    if (isScalar(node)) return this.#scalar(node);
    return isMap(node) ? this.#mapping(node, depth) : this.#list(node, depth);
  }

  #at(node: ParsedNode): Position {
    return this.syntax.at(node.range[0]);
  }

  #countAliased(node: ParsedNode, at: Position): void {
    this.#aliasedValues += 1 + (isScalar(node) ? Math.floor(node.source.length / CHARACTERS_PER_VALUE) : 0);
    if (this.#aliasedValues <= MAX_ALIASED_VALUES) return;
    throw new ContentError(at, "too-large", `The aliases in this file stand for over ${MAX_ALIASED_VALUES} values.`);
  }

  #alias(node: ParsedNode, name: string, depth: number): unknown {
    const target = this.#targets.get(node) ?? this.#anchors.get(name);
    if (!target) {
      const hint = didYouMean(name, this.#anchors.keys()) || ' Text that starts with "*" needs quotes.';
      throw new ContentError(this.#at(node), "syntax", `The alias "*${name}" has no anchor before it.${hint}`);
    }
    if (target.range[1] > node.range[0]) {
      throw new ContentError(this.#at(node), "syntax", `The alias "*${name}" lies inside its own anchor.`);
    }
    this.#targets.set(node, target);
    const outer = this.#outerAlias;
    this.#outerAlias ??= this.#at(node);
    const value = this.build(target, depth);
    this.#outerAlias = outer;
    return value;
  }

  #scalar(node: Scalar.Parsed): unknown {
    const { value } = node;
    const colour = node.source === "" && value === null &&
      COLOUR_AS_COMMENT.exec(this.syntax.text.slice(node.range[0]))?.[1];
    if (colour) {
      this.report.warn(
        this.#at(node),
        "unquoted-colour",
        `"#" starts a comment. Write the colour in quotes: "#${colour}".`,
      );
    }
    if (node.type !== "PLAIN" || node.tag || typeof value !== "string") return value;
    // As indentation, such a space would silently move a key to another level.
    if (/^[\u00a0\u3000]/.test(value) && this.#at(node).column === 1) {
      throw new ContentError(this.#at(node), "syntax", ODD_SPACE_MESSAGE);
    }
    if (/^[“„‘][^“”‘’]*[”“’]$/.test(value)) {
      this.report.warn(this.#at(node), "curly-quotes", `${curlyQuoteMessage(value[0])} The text is read as ${value}.`);
    }
    // narrat's YAML reader knows these spellings of numbers too.
    if (/^[-+]?[1-9]\d*(_\d+)+(\.\d+)?$|^0b[01]+$/.test(value)) return Number(value.replaceAll("_", ""));
    return this.plainText(value);
  }

  #list(node: YAMLSeq.Parsed, depth: number): unknown[] {
    const list: unknown[] = [];
    for (const item of node.items) {
      const at = this.#at(item);
      this.origins.set(list, list.length, this.build(item, depth + 1), { key: at, value: at });
    }
    return list;
  }

  #mapping(node: YAMLMap.Parsed, depth: number): Mapping {
    const mapping: Mapping = {};
    const written = new Map<string, Position>();
    for (const pair of node.items) {
      const place = { key: this.#at(pair.key), value: this.#at(pair.value ?? pair.key) };
      const name = this.build(pair.key, depth + 1);
      if (typeof name === "object" && name !== null) {
        throw new ContentError(place.key, "syntax", 'A key must be text. Text that starts with "{" needs quotes.');
      }
      const key = String(name);
      const value = this.build(pair.value, depth + 1);
      if (key === "<<" && isScalar(pair.key) && pair.key.type === "PLAIN") {
        this.#merge(mapping, value, place.value);
        continue;
      }
      const earlier = written.get(key);
      if (earlier) {
        // JSON allows it, and the later value wins.
        const message = `The key "${key}" is already on line ${earlier.line}.`;
        this.report[this.syntax.isJson ? "warn" : "error"](place.key, "duplicate-key", message);
      }
      written.set(key, place.key);
      this.origins.set(mapping, key, value, place);
    }
    return mapping;
  }

  #merge(mapping: Mapping, sources: unknown, at: Position): void {
    for (const source of [sources].flat()) {
      if (!isMapping(source)) throw new ContentError(at, "syntax", '"<<" takes a mapping, or a list of mappings.');
      for (const key of Object.keys(source)) {
        if (!Object.hasOwn(mapping, key)) this.origins.copy(source, key, mapping);
      }
    }
  }
}
