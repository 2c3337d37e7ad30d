/** What `check` says of a translation. */
import type { Position, Report } from "../source/diagnostics.ts";
import type { Locale } from "../source/game_source.ts";
import { PLACEHOLDER } from "../../engine/interpreter/path.ts";
import { boxesOf } from "../../engine/world/reactions/dialog_text.ts";
import { tagFaults } from "../script/check/text_tags.ts";
import type { Message } from "./extract/message.ts";
import { isFuzzy, type PoEntry } from "./po/entry.ts";

/** How many texts a summary quotes, and how much of each. */
const [EXAMPLES, EXAMPLE_LENGTH] = [3, 40];

function placeholdersOf(text: string): Map<string, string> {
  return new Map(text.includes("%{") ? text.matchAll(PLACEHOLDER).map(([written, , path]) => [path, written]) : []);
}

/** Reports the faults of a translation, and says whether it is fit to show. */
export function checkTranslation(
  message: Message,
  text: string,
  at: Position,
  ownTags: object,
  report: Report,
): boolean {
  const { source, target } = message;
  const [wanted, found] = [placeholdersOf(source), placeholdersOf(text)];
  const only = (these: Map<string, string>, others: Map<string, string>): string =>
    [...these].filter(([path]) => !others.has(path)).map(([, written]) => written).join(", ");
  const [lost, added] = [only(wanted, found), only(found, wanted)];
  if (lost || added) {
    const faults = [lost && `lacks ${lost}`, added && `has ${added}, which the original lacks. The original is shown`];
    report.warn(at, "translation-placeholder", `The translation ${faults.filter(Boolean).join(", and ")}.`);
  }
  if (target.kind !== "interface") {
    const faults = tagFaults(text, ownTags);
    // What is wrong in the original too has been reported there.
    const known = faults.length > 0 ? tagFaults(source, ownTags).map((fault) => fault.message) : [];
    for (const { code, message } of faults) if (!known.includes(message)) report.warn(at, code, message);
  }
  const boxes = target.kind === "boxes" ? boxesOf(source).length : 0;
  if (boxes > 0 && boxesOf(text).length < boxes) {
    const fault =
      `The original has ${boxes} boxes, parted by "|", and the translation has fewer. The original is shown.`;
    report.warn(at, "translation-boxes", fault);
    return false;
  }
  return !added;
}

/**
 * One finding for each kind of gap, however many texts it is about. A gap in the interface is always a hint, because a
 * new version of Storykiln adds and rewords such texts, and a finished translation must keep passing `--strict`.
 */
export function reportGaps(
  { id, code, file }: Locale,
  all: PoEntry[],
  isOwnLanguage: boolean,
  severity: "warn" | "hint",
  report: Report,
): void {
  const isInterface = ({ context }: PoEntry): boolean => context!.startsWith("interface:");
  for (const ofInterface of [false, true]) {
    // The interface is English already, and the game is in its own language.
    if (ofInterface ? /^en\b/.test(code) : isOwnLanguage) continue;
    const entries = all.filter((entry) => isInterface(entry) === ofInterface);
    const whose = ofInterface ? " of the interface" : "";
    const tell = (kind: string, gaps: PoEntry[], one: string, many: string, advice: string): void => {
      if (gaps.length === 0) return;
      const at = { file, line: gaps.find(({ line }) => line > 0)?.line ?? 1, column: 1 };
      const count = gaps.length === 1 ? `1 text${whose} ${one}` : `${gaps.length} texts${whose} ${many}`;
      const message = `${count}: ${examplesOf(gaps)}. Players get the original.${advice}`;
      report[ofInterface ? "hint" : severity](at, kind, message);
    };
    const empty = entries.filter(({ translation }) => !translation);
    tell(
      "missing-translation",
      empty,
      "has no translation",
      "have no translation",
      empty.some(({ line }) => line === 0) ? ` Run "storykiln translate ${id}" to bring the file up to date.` : "",
    );
    tell(
      "fuzzy-translation",
      entries.filter((entry) => entry.translation && isFuzzy(entry)),
      "has a fuzzy or outdated translation",
      "have fuzzy or outdated translations",
      ` Review what "storykiln translate ${id}" marks as fuzzy, and take the mark off.`,
    );
  }
}

function examplesOf(gaps: PoEntry[]): string {
  const quoted = gaps.slice(0, EXAMPLES).map(({ source }) =>
    JSON.stringify(source.length > EXAMPLE_LENGTH ? `${source.slice(0, EXAMPLE_LENGTH)}…` : source)
  );
  return quoted.join(", ") + (gaps.length > EXAMPLES ? ` and ${gaps.length - EXAMPLES} more` : "");
}
