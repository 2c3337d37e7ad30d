/** Version 1 knew the ids of eight lines on each side of a place, and neither their words nor their blocks. */
import { type Excerpt, OMITTED, type Save, SPOKEN } from "../../format/save.ts";
import { kindOf } from "./excerpt.ts";
import { sketchOf } from "./sketch.ts";

interface PlaceOfVersion1 {
  revision: string;
  line: string;
  keyword: string;
  /** Nearest first. */
  before: string[];
  after: string[];
  repeats: Record<string, number>;
}

const NEIGHBOURS = 8;

/** The hash of every `choice` line, which an excerpt leaves out. */
const CHOICE_HASH = "svyvq";

export function placesFromVersion1({ places, line: shown }: Save): Excerpt[] {
  return (places as unknown as PlaceOfVersion1[]).map(({ revision, line, keyword, before, after, repeats }, depth) => {
    const entries = (role: string, ids: string[]): string[] => [
      ...ids.filter((id) => !id.startsWith(CHOICE_HASH)).map((id) => `${role} ${id}  `),
      ...ids.length < NEIGHBOURS ? [] : [OMITTED],
    ];
    const kind = kindOf(keyword);
    // The newest line of the dialogue tells the words of the innermost place.
    const isShown = depth === places.length - 1 && (kind === SPOKEN || kind === "#ask") && shown;
    const current = line ? [`c ${line} ${kind} ${isShown ? sketchOf(shown) : ""}`] : [];
    const lines = [...entries("b", before).reverse(), ...current, ...entries("a", after)];
    return { revision, lines, repeated: Object.keys(repeats) };
  });
}
