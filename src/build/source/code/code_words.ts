/** The words of a game's code, for the checks that must allow for what the code may set, make or start. */
import type { CodeFacts } from "./code_facts.ts";

export interface CodeWords {
  /** The code may use these, so a check keeps quiet about them. */
  used: Set<string>;
  /** These are only in a comment or the like. Version 0.1 kept quiet about them too, so a finding is a hint. */
  mentioned: Set<string>;
}

const WORD = /[\p{L}\p{N}_]+/gu;
const QUOTED = /(?<=["'`])[^"'`\s]+(?=["'`])/g;

/** The words of names and strings, which may be variables of the story or properties of objects. */
export function wordsOf({ names, strings, text }: CodeFacts): CodeWords {
  const used = [...names, ...strings].flatMap((part) => part.match(WORD) ?? []);
  return withMentions([...names, ...used], text.match(WORD));
}

/** The strings of one word, and the words that a longer string quotes. They may be labels, keys or types. */
export function quotedWordsOf({ strings, text }: CodeFacts): CodeWords {
  return withMentions([...strings].flatMap((string) => `"${string}"`.match(QUOTED) ?? []), text.match(QUOTED));
}

/** How to report a fault that the code would excuse by using the word. Nothing, if it does use it. */
export function levelFor({ used, mentioned }: CodeWords, word: string): "hint" | "warn" | undefined {
  if (used.has(word)) return undefined;
  return mentioned.has(word) ? "hint" : "warn";
}

function withMentions(words: string[], inText: string[] | null): CodeWords {
  const used = new Set(words);
  return { used, mentioned: new Set(inText).difference(used) };
}
