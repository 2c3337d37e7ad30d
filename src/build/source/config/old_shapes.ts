import type * as v from "valibot";
import { isMapping, type Mapping, type Origins, own, type Reading } from "../data/origins.ts";
import { keysOf, type Section } from "../schema/mod.ts";
import { oldSkillChecks } from "../schema/skills.ts";
import { didYouMean } from "../suggest.ts";
import { conform } from "./conform.ts";

/** The key under which a section keeps its entries. narrat 2.x had them at the section's top. */
export const WRAPPERS: readonly (readonly [Section, string])[] = [
  ["screens", "screens"],
  ["buttons", "buttons"],
  ["skills", "skills"],
  ["quests", "quests"],
  ["items", "items"],
  ["characters", "characters"],
  ["audio", "files"],
];

/** Rewrites, in place, what earlier versions of narrat wrote differently. */
export function modernise(sections: Mapping, reading: Reading): void {
  const { origins } = reading;
  for (const [section, key] of WRAPPERS) wrapEntries(origins.mapping(sections, section), section, key, origins);
  const common = origins.mapping(sections, "common");
  moveEntries(common, "dialoguePanel", common, "dialogPanel", origins);
  moveEntries(origins.mapping(common, "layout"), "dialogPanel", common, "dialogPanel", origins);
  origins.move(common, "skillOptions", origins.mapping(sections, "skills"));
  const hotkeys = own(common, "hotkeys");
  // `true` asks for the default key.
  for (const [action, key] of Object.entries(hotkeys ?? {})) if (key === true) delete (hotkeys as Mapping)[action];
  moderniseAudio(common, origins.mapping(sections, "audio"), origins);
  moderniseSkillChecks(sections, reading);
}

function wrapEntries(written: Mapping, section: Section, wrapper: string, origins: Origins): void {
  if (Object.hasOwn(written, wrapper)) return;
  const known = keysOf(section);
  const ids = Object.keys(written).filter((key) => !known.includes(key) && isMapping(written[key]));
  // A misspelt wrapper holds nothing but entries, and is better reported than taken for one.
  const isMisspelt = (id: string): boolean =>
    didYouMean(id, [wrapper]) !== "" && Object.values(written[id] as Mapping).every(isMapping);
  if (ids.some(isMisspelt)) return;
  for (const id of ids) origins.move(written, id, origins.mapping(written, wrapper));
}

function moveEntries(from: Mapping, key: string, to: Mapping, newKey: string, origins: Origins): void {
  const entries = own(from, key);
  if (!isMapping(entries)) return;
  for (const name of Object.keys(entries)) origins.copy(entries, name, origins.mapping(to, newKey));
  delete from[key];
}

function moderniseAudio(common: Mapping, audio: Mapping, origins: Origins): void {
  moveEntries(common, "audioOptions", audio, "options", origins);
  moveEntries(common, "audioTriggers", audio, "audioTriggers", origins);
  for (const key of ["music", "sound"]) moveEntries(common, key, audio, "files", origins);
  for (const file of Object.values(origins.mapping(audio, "files"))) {
    if (isMapping(file)) origins.move(file, "path", file, "src");
  }
}

function moderniseSkillChecks(sections: Mapping, reading: Reading): void {
  const { origins } = reading;
  const checks = origins.mapping(sections, "skillChecks");
  const skills = origins.mapping(sections, "skills");
  for (const key of Object.keys(oldSkillChecks.wrapped.entries)) {
    if (Object.hasOwn(checks, key)) origins.move(checks, key, origins.mapping(skills, "skillChecks"));
  }
  const place = origins.placeOf(skills, "skillChecks") ?? origins.placeOf(sections, "skillChecks");
  // Only early 2.x games lack a saveFileName. Later ones still carry the old keys, and narrat rolls its default dice.
  const isEarly = !Object.hasOwn(origins.mapping(sections, "common"), "saveFileName");
  if (place && isEarly && skills.skillChecks && !checks.options) {
    const subject = { value: skills.skillChecks, path: ["skillChecks"], place };
    const old = conform(oldSkillChecks, subject, reading) as v.InferOutput<typeof oldSkillChecks>;
    const options = {
      diceRange: [0, old.rollRange],
      diceCount: 1,
      extraPointsPerLevel: old.skillMultiplier,
      // The old key counted the failing scores, from 0; today's names the highest of them.
      failureChance: old.failureChance - 1,
      difficultyText: old.difficultyText,
    };
    origins.set(checks, "options", options, place);
  }
  const options = origins.mapping(checks, "options");
  origins.copy(options, "totalRollIsHighest", options, "finalRollIsHighest");
  origins.copy(options, "totalRollIsLowest", options, "finalRollIsLowest");
}
