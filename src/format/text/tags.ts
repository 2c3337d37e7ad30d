/** The tags of a text, such as `<wave>` and `<color red>`: what the checker and the player both know of them. */

export interface TagRule {
  /** What its value must look like. Absent if it takes none. */
  value?: RegExp;
  /** The default value, for a tag that is written without one. Absent if a value is required. */
  usual?: string;
  /** The CSS property that gets the value. */
  property?: string;
}

/** A name, a hex code or a function. It cannot end its declaration, or name a file. */
const COLOR = /^([a-z]+|#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(rgba?|hsla?|oklch|var)\([\w\s,.%/-]+\))$/i;
const ANY_WORDS = /^[^;:{}()\\]+$/;

export const TAG_RULES: Readonly<Record<string, TagRule>> = {
  font: { value: ANY_WORDS, property: "font-family" },
  size: { value: /^\d*\.?\d+(%|r?em|px)$/, property: "font-size" },
  weight: { value: /^(normal|bold|[1-9]00)$/, usual: "bold", property: "font-weight" },
  color: { value: COLOR, property: "color" },
  align: { value: /^(left|center|right|start|end|justify)$/, property: "text-align" },
  underline: {},
  outline: { value: COLOR, usual: "black", property: "--outline" },
  shadow: { value: COLOR, usual: "black", property: "--shadow" },
  speed: { value: /^(?=.*[1-9])\d*\.?\d+$/ },
  pause: { value: /^\d{1,5}$/, usual: "400" },
  wave: {},
  shake: {},
  blink: {},
  ruby: { value: /./ },
};

/** A tag of the game's own takes any plain value, or none. */
const OWN_RULE: TagRule = { value: /^[^;:{}()\\]*$/, usual: "", property: "--value" };

/** Any tag, ours or HTML. Its groups: the slash of a closing tag, the name, and the rest. */
export const TAG = /<(\/?)([a-z][\w-]*)(?=[\s/>=])([^<>]*)>/gi;

/** How a map's text says which of Odyc's marks and which colour hold from here on: `<fx ~% #f00>`. */
export const MARKS_TAG = /<fx ([~_%=^°]*) ([^<>]*)>/g;

export interface Tag {
  /** In lower case. */
  name: string;
  closes: boolean;
  value: string;
  /** Absent for HTML. */
  rule?: TagRule;
}

/** Makes sense of a match of `TAG`. `ownTags` is the game's `common.textTags`. */
export function readTag([, slash, written, rest]: string[], ownTags: object = {}): Tag {
  const name = written.toLowerCase();
  const value = rest.replace(/^=|\/$/g, "").trim().replace(/^(["'])(.*)\1$/, "$2");
  const rule = Object.hasOwn(ownTags, name) ? OWN_RULE : Object.hasOwn(TAG_RULES, name) ? TAG_RULES[name] : undefined;
  // HTML also has these two tags. They count as HTML if they have no value, or have attributes.
  const isHtml = /^(font|ruby)$/.test(name) && (!value || value.includes("="));
  return { name, closes: Boolean(slash), value, rule: isHtml ? undefined : rule };
}

/** The value that an opening tag stands for, or undefined if it has none that fits. */
export function valueOf({ value, rule }: Tag): string | undefined {
  if (!rule?.value) return value ? undefined : "";
  return value ? (rule.value.test(value) ? value : undefined) : rule.usual;
}
