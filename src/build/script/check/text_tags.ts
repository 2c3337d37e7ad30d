/** Finds the mistakes in the tags of a text. HTML is left alone, unless it crosses one of them. */
import type { Report } from "../../source/diagnostics.ts";
import type { GameSource } from "../../source/game_source.ts";
import { didYouMean } from "../../source/suggest.ts";
import { readTag, TAG, type Tag, TAG_RULES, valueOf } from "../../../format/text/tags.ts";

export interface TagFault {
  /** The tag as it was written, and where it starts in the text. */
  written: string;
  index: number;
  code: "unknown-tag" | "tag-value" | "tag-nesting";
  message: string;
}

const EMPTY_HTML = "area base br col embed hr img input link meta param source track wbr".split(" ");
const HTML = new Set([
  ...EMPTY_HTML,
  ...`a abbr acronym address article aside audio b bdi bdo big blockquote body button canvas caption center cite code
  colgroup data datalist dd del details dfn dialog div dl dt em fieldset figcaption figure font footer form h1 h2 h3 h4
  h5 h6 head header hgroup html i iframe ins kbd label legend li main map mark marquee math menu meter nav nobr noscript
  object ol optgroup option output p picture pre progress q rb rp rt ruby s samp script section select slot small span
  strike strong style sub summary sup svg table tbody td template textarea tfoot th thead time title tr tt u ul var
  video`.split(/\s+/),
]);
const EXAMPLES: Record<string, string> = {
  font: "Georgia",
  size: "150%",
  weight: "700",
  color: "#e66",
  align: "center",
  outline: "black",
  shadow: "black",
  speed: "0.5",
  pause: "500",
};
/** Only so many open tags are searched, which keeps the work on a huge text in proportion. */
const DEEPEST = 100;

export function tagFaults(text: string, ownTags: object = {}, isOnlyTags = false): TagFault[] {
  if (!text.includes("<")) return [];
  const tags = [...text.matchAll(TAG)].map((match) => ({ ...readTag(match, ownTags), match }));
  const closed = new Set(tags.filter(({ closes }) => closes).map(({ name }) => name));
  const hasForeignTags = closed.has("svg") || closed.has("math");
  const faults: TagFault[] = [];
  const open: Tag[] = [];
  const crossed = new Set<string>();
  for (const tag of tags) {
    const { name, rule, match: { 0: written, index } } = tag;
    const add = (code: TagFault["code"], message: string): number => faults.push({ written, index, code, message });
    if (!rule && !HTML.has(name)) {
      if (tag.closes || name.includes("-") || hasForeignTags) continue;
      const near = didYouMean(name, [...Object.keys(TAG_RULES), ...Object.keys(ownTags)]);
      // Words in angle brackets, such as <sigh>, need not be meant as a tag.
      if (near || isOnlyTags || closed.has(name)) add("unknown-tag", `Unknown tag "${name}".${near}`);
    } else if (!tag.closes) {
      if (rule && !tag.value.includes("%{") && valueOf(tag) === undefined) add("tag-value", valueMessage(tag));
      if (name !== "pause" && !EMPTY_HTML.includes(name) && open.push(tag) > DEEPEST) open.shift();
    } else {
      const depth = open.findLastIndex((other) => other.name === name);
      const [opener, ...inside] = depth < 0 ? [] : open.splice(depth);
      // A tag may be left to end with the one around it, but not be closed after it.
      const late = inside.find((inner) => (inner.rule || opener.rule) && closed.has(inner.name));
      if (late) add("tag-nesting", `"${written}" comes before the end of "<${late.name}>". Close that one first.`);
      // A text that starts with a closing tag is a piece for `concat`.
      else if (rule && !opener && index > 0 && !crossed.has(name)) add("tag-nesting", `"${written}" closes nothing.`);
      for (const inner of inside) crossed.add(inner.name);
    }
  }
  return faults;
}

/** Checks the tags that a character's lines, or a tag of the game's own, start with. */
export function checkConfigTags({ config, locate }: GameSource, report: Report): void {
  const { textTags = {} } = config.common;
  const check = (text = "", known: object, path: string[]): void => {
    for (const { code, message } of tagFaults(text, known, true)) report.warn(locate(path), code, message);
  };
  for (const [name, { tags }] of Object.entries(textTags)) {
    const path = ["common", "textTags", name];
    if (/^[a-z][a-z\d_-]*$/.test(name) && !HTML.has(name)) check(tags, {}, [...path, "tags"]);
    else report.warn(locate(path), "tag-name", `A tag's name is a lower-case word that HTML lacks, unlike "${name}".`);
  }
  for (const [id, { style }] of Object.entries(config.characters.characters)) {
    check(style?.textTags, textTags, ["characters", "characters", id, "style", "textTags"]);
  }
}

function valueMessage({ name, value, rule }: Tag): string {
  if (!rule?.value) return `The tag "${name}" takes no value, and has "${value}".`;
  const example = Object.hasOwn(EXAMPLES, name) ? ` Write it like <${name} ${EXAMPLES[name]}>.` : "";
  return (value ? `The tag "${name}" cannot take "${value}".` : `The tag "${name}" needs a value.`) + example;
}
