/** What the player may see of each system. Both layouts of the menu show these lists. */
import type { Game } from "../../../engine/game.ts";
import { own } from "../../../engine/values/records.ts";
import type { Category, Described } from "../../../format/config/mod.ts";
import { MENU_TEXTS } from "./texts.ts";

export interface Entry {
  id: string;
  /** Whose texts these are, such as `items.bread`. */
  place: string;
  title: string;
  description: string;
  icon?: string;
  category?: string;
}

export interface ItemEntry extends Entry {
  amount: number;
  hasUse: boolean;
}

export interface QuestEntry extends Entry {
  done: boolean;
  succeeded: boolean;
  objectives: { id: string; description: string; met: boolean }[];
}

export interface SkillEntry extends Entry {
  level: number;
  xp: number;
}

export interface AchievementEntry extends Entry {
  locked: boolean;
}

export function heldItems({ config, state }: Game): ItemEntry[] {
  return Object.entries(config.items.items).flatMap(([id, item]) => {
    const { name: title, description, icon, category, showIfEmpty, onUse } = item;
    const amount = Number(state.items[id]?.amount ?? 0);
    if (amount <= 0 && !showIfEmpty) return [];
    return { id, place: `items.${id}`, title, description, icon, category, amount, hasUse: Boolean(onUse) };
  });
}

export function knownQuests({ config, state }: Game): QuestEntry[] {
  return Object.entries(config.quests.quests).flatMap(([id, quest]) => {
    const progress = state.quests[id];
    if (!progress || progress.state === "hidden") return [];
    const done = progress.state === "completed";
    const succeeded = progress.succeeded !== false;
    const ending = own(quest.endings, progress.ending ?? "");
    const objectives = Object.entries(quest.objectives).flatMap(([id, objective]) => {
      const reached = progress.objectives[id]?.state ?? "hidden";
      const met = reached === "completed";
      return reached === "hidden"
        ? []
        : { id, met, description: describe(objective, met || (done && !succeeded), met) };
    });
    return {
      id,
      place: `quests.${id}`,
      title: String(progress.extraData.$title ?? quest.title),
      description: String(ending?.description ?? progress.extraData.$description ?? describe(quest, done, succeeded)),
      category: quest.category,
      done,
      succeeded,
      objectives,
    };
  });
}

function describe(texts: Described, done: boolean, succeeded: boolean): string {
  return (done && (succeeded ? texts.succeededDescription : texts.failedDescription)) || texts.description;
}

export function knownSkills({ config, state }: Game): SkillEntry[] {
  return Object.entries(config.skills.skills).flatMap(([id, { name: title, description, icon, hidden }]) => {
    const [level, xp] = [state.skills[id]?.level ?? 0, state.skills[id]?.xp ?? 0].map(Number);
    return hidden && level <= 0 ? [] : { id, place: `skills.${id}`, title, description, icon, level, xp };
  });
}

export function listedAchievements({ config, profile }: Game): AchievementEntry[] {
  const { achievements, defaultAchievementIcon, secretAchievements = {} } = config.achievements;
  const { censorName = true, censorDescription = true, hideUntilObtained } = secretAchievements;
  return Object.entries(achievements).flatMap(([id, achievement]) => {
    const locked = own(profile.achievements, id) === undefined;
    const secret = locked && achievement.secret;
    if ((locked && achievement.hidden) || (secret && hideUntilObtained)) return [];
    return {
      id,
      place: `achievements.${id}`,
      title: secret && censorName ? MENU_TEXTS.secret : achievement.name,
      description: secret && censorDescription ? "" : achievement.description,
      icon: (locked ? achievement.lockedIcon : undefined) ?? achievement.icon ?? defaultAchievementIcon,
      category: achievement.category,
      locked,
    };
  });
}

export interface Group<Member> {
  id: string;
  /** A game with one category needs no titles, and entries of an unknown category have none. */
  title?: string;
  members: Member[];
}

/** The categories that have entries, in the config's order, after the entries of no known category. */
export function byCategory<Member extends Entry>(entries: Member[], categories: Category[] = []): Group<Member>[] {
  const indexOf = ({ category = "default" }: Entry): number => categories.findIndex(({ id }) => id === category);
  return [...new Set(entries.map(indexOf))].sort((a, b) => a - b).map((index) => ({
    id: categories[index]?.id ?? "",
    title: categories.length > 1 ? categories[index]?.title : undefined,
    members: entries.filter((entry) => indexOf(entry) === index),
  }));
}
