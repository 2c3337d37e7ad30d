import * as v from "valibot";
import type { Config } from "../../format/config.ts";
import {
  byId,
  categories,
  description,
  flag,
  group,
  jumpOrRun,
  maybeById,
  maybeFlag,
  maybeGroup,
  maybeProse,
  maybeText,
  nameOrId,
  type Yields,
} from "./parts.ts";

export const items = group({
  categories: categories("Items"),
  items: byId(group({
    name: nameOrId,
    description,
    icon: maybeText,
    category: maybeText,
    tag: maybeText,
    showIfEmpty: maybeFlag,
    onUse: maybeGroup({ action: v.optional(jumpOrRun, "jump"), label: v.string() }),
  })),
}) satisfies Yields<Config["items"]>;

const described = { description, succeededDescription: maybeProse, failedDescription: maybeProse };

export const quests = group({
  categories: categories("Quests"),
  quests: byId(group({
    title: nameOrId,
    ...described,
    category: maybeText,
    endings: maybeById(v.object({ success: v.boolean(), description })),
    objectives: byId(group({ ...described, hidden: maybeFlag })),
  })),
}) satisfies Yields<Config["quests"]>;

export const achievements = group({
  achievements: byId(group({
    name: nameOrId,
    description,
    icon: maybeText,
    lockedIcon: maybeText,
    secret: maybeFlag,
    hidden: maybeFlag,
    category: maybeText,
    extraData: v.optional(v.unknown()),
  })),
  categories: categories("Achievements"),
  notifyNewAchievements: flag(true),
  defaultAchievementIcon: maybeText,
  secretAchievements: maybeGroup({ censorName: maybeFlag, censorDescription: maybeFlag, hideUntilObtained: maybeFlag }),
}) satisfies Yields<Config["achievements"]>;
