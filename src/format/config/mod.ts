/**
 * A game's config as the browser gets it. The shapes are narrat's, because scripts read and write them as `$config`.
 * A key without `?` always has a value: the build fills in its default. A page goes without the keys that
 * nothing in its game reads: see `src/build/pages/html/player_config.ts` before reading one in a new place.
 */
import type { CommonConfig } from "./common.ts";
import type { NarratVersion } from "./narrat.ts";
import type { PublishConfig } from "./publish.ts";
import type { StageConfig } from "./stage.ts";

export interface Config {
  common: CommonConfig;
  characters: {
    config: { imagesPath: string; playerCharacter: string; gameCharacter: string };
    characters: Record<string, Character>;
  };
  /** Always has the screen `default`. */
  screens: { screens: Record<string, Screen> };
  /** Also holds the buttons that were written inside screens. */
  buttons: { clickableDuringScriptsByDefault?: boolean; buttons: Record<string, Button> };
  audio: AudioConfig;
  items: { categories: Category[]; items: Record<string, Item> };
  quests: { categories: Category[]; quests: Record<string, Quest> };
  skills: { skills: Record<string, Skill>; skillOptions: { xpPerLevel: number; notifyLevelUp: boolean } };
  skillChecks: { options: SkillCheckOptions; skillChecks: Record<string, SkillCheck> };
  achievements: AchievementsConfig;
  choices: {
    choiceTextTemplate?: string;
    choicePrompts: Record<string, { cssClass?: string; textTemplate?: string }>;
  };
  macros: { macros: Macro[] };
  tooltips: { options: TooltipOptions; tooltips: Tooltip[] };
  animations: {
    keyframes: Record<string, AnimationFrames>;
    animations: Record<string, { keyframes: string | AnimationFrames; options?: Record<string, string | number> }>;
  };
  preload: Partial<Record<"images" | "audio" | "video", { assets: Record<string, string> }>>;
  stage?: StageConfig;
  publish?: PublishConfig;
  /** The build sets it, in narrat's layouts only. */
  narrat?: NarratVersion;
  /** The build takes this out as it loads the game, so no player gets it. */
  checks?: { ignore?: string[] };
  /** Sets by name, then fonts by role. */
  fonts: { allowChoosingFont?: boolean; fontSets: Record<string, Record<string, Font>> };
  localization: {
    defaultLanguage: string;
    /** The build sets `menusOnly` for a language that none of the story is translated into. */
    languages: Record<string, { id: string; name: string; languageCode: string; menusOnly?: boolean }>;
  };
}

export interface Category {
  id: string;
  title: string;
}

export type Css = Record<string, string | number>;

export interface Character {
  name: string;
  style?: { color?: string; boxCss?: Css; nameCss?: Css; textCss?: Css; textTags?: string; portraitCssClass?: string };
  /** By pose: a file, `none`, or a portrait with options. */
  sprites?: Record<string, string | Portrait>;
}

export interface Portrait {
  image?: string;
  video?: string;
  width?: number;
  height?: number;
  autoplay?: boolean;
  loop?: boolean;
  muted?: boolean;
}

export interface Screen {
  /** An image or video, or `@empty`. */
  background: string;
  video?: { muted?: boolean; loop?: boolean };
  /** Ids in `buttons.buttons`. */
  buttons?: string[];
  /** An audio id, a file, or `none`. */
  music?: string;
  ambient?: string;
}

export interface Button {
  enabled: boolean;
  position: { left: number; top: number; width?: number; height?: number };
  anchor?: { x: number; y: number };
  background?: string;
  text?: string;
  /** What a screen reader calls the button. */
  name?: string;
  cssClass?: string;
  action?: string;
  actionType?: "jump" | "run";
  tag?: string;
  scriptClickable?: boolean;
}

export interface AudioConfig {
  files: Record<string, AudioFile>;
  options: {
    volume: number;
    defaultMusic?: string;
    musicFadeInTime: number;
    musicFadeInDelay: number;
    musicFadeOutTime: number;
  };
  audioTriggers: Record<string, string>;
  dialogAudio?: { defaultAudio?: DialogAudio; characterAudio?: Record<string, DialogAudio> };
  /** What the page plays when nothing else names a track. The build sets it, from front matter. */
  page?: { music?: string; ambient?: string };
  /** Under whose id the volumes are stored, if not this game's. The build sets it. */
  siteId?: string;
}

export interface AudioFile {
  /** A file, or the same sound in several formats, the best first. */
  src: string | string[];
  loop?: boolean;
  volume?: number;
  rate?: number;
  /** `false` decodes music whole instead of streaming it, so that it loops without a gap. */
  html5?: boolean;
  fadeInTime?: number;
  fadeInDelay?: number;
  fadeOutTime?: number;
}

export interface DialogAudio {
  soundOnNewLine?: string;
  /** `sound` is for the letters that have no sound of their own. */
  soundPerLetter?: { sound?: string; prefix?: string; suffix?: string; volume?: number };
}

export interface Item {
  name: string;
  description: string;
  icon?: string;
  category?: string;
  tag?: string;
  showIfEmpty?: boolean;
  onUse?: { action: "jump" | "run"; label: string };
}

export interface Described {
  description: string;
  succeededDescription?: string;
  failedDescription?: string;
}

export interface Quest extends Described {
  title: string;
  category?: string;
  endings?: Record<string, { success: boolean; description: string }>;
  objectives: Record<string, Described & { hidden?: boolean }>;
}

export interface Skill {
  name: string;
  description: string;
  icon?: string;
  startingLevel: number;
  hidden?: boolean;
}

export interface SkillCheckOptions {
  diceRange: [number, number];
  diceCount: number;
  extraPointsPerLevel: number;
  extraDicePerLevel: number;
  successOnRollsBelowThreshold: boolean;
  failOnRollsEqualToThreshold?: boolean;
  finalRollIsHighest?: boolean;
  finalRollIsLowest?: boolean;
  showDifficultyText: boolean;
  showDifficultyNumber: boolean;
  showDifficultyWithoutModifiers: boolean;
  difficultyText: [number, string][];
  /** From narrat 2.x: a score of this or less always fails. */
  failureChance?: number;
}

export interface SkillCheck {
  skill: string;
  difficulty: number;
  winsNeeded?: number;
  hideAfterRoll?: boolean;
  repeatable?: boolean;
}

export interface AchievementsConfig {
  achievements: Record<string, Achievement>;
  categories: Category[];
  notifyNewAchievements: boolean;
  defaultAchievementIcon?: string;
  secretAchievements?: { censorName?: boolean; censorDescription?: boolean; hideUntilObtained?: boolean };
}

export interface Achievement {
  name: string;
  description: string;
  icon?: string;
  lockedIcon?: string;
  secret?: boolean;
  hidden?: boolean;
  category?: string;
  extraData?: unknown;
}

export interface Macro {
  keyword: string;
  label: string;
  options?: { name: string; type: "string" | "number" | "boolean" | "any" | "rest"; optional?: boolean }[];
}

export interface TooltipStyling {
  cssClass?: string;
  titleCssClass?: string;
  textCssClass?: string;
}

export interface TooltipOptions {
  width: number;
  keywordsPrefix: string;
  keywordsSuffix?: string;
  useNewSystem?: boolean;
  delay?: number;
  screenEdgesMinimumMargin?: number;
  styling?: TooltipStyling;
}

export interface Tooltip {
  keywords: string[];
  title: string;
  description: string;
  styling?: TooltipStyling;
}

export type AnimationFrames = Record<string, string | number>[];

export interface Font {
  name: string;
  fontFamily: string;
  files: (string | { file: string; options?: Record<string, string | number> })[];
}
