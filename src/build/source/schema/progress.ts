import * as v from "valibot";
import type { Config } from "../../../format/config/mod.ts";
import {
  about,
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
  categories: about("The parts of the inventory.", categories("Items")),
  items: about(
    "The items, by id.",
    byId(group({
      name: about("What the item is called. By default its id.", nameOrId),
      description: about("What the inventory says of it.", description),
      icon: about("Its picture.", maybeText),
      category: about("The id of its category.", maybeText),
      tag: about("Its interaction tag.", maybeText),
      showIfEmpty: about("Whether it is listed when the player has none.", maybeFlag),
      onUse: about(
        "What using it does.",
        maybeGroup({
          action: about("Whether to jump to the label, or to run it and come back.", v.optional(jumpOrRun, "jump")),
          label: about("The label.", v.string()),
        }),
      ),
    })),
  ),
}) satisfies Yields<Config["items"]>;

const described = {
  description: about("What the journal says of it.", description),
  succeededDescription: about("What the journal says once it has succeeded.", maybeProse),
  failedDescription: about("What the journal says once it has failed.", maybeProse),
};

export const quests = group({
  categories: about("The parts of the journal.", categories("Quests")),
  quests: about(
    "The quests, by id.",
    byId(group({
      title: about("What the quest is called. By default its id.", nameOrId),
      ...described,
      category: about("The id of its category.", maybeText),
      endings: about(
        "The ways in which it can end, by id.",
        maybeById(
          v.object({
            success: about("Whether this ending is a success.", v.boolean()),
            description: about("What the journal says after this ending.", description),
          }),
        ),
      ),
      objectives: about(
        "Its steps, by id.",
        byId(group({ ...described, hidden: about("Whether it is hidden until a script starts it.", maybeFlag) })),
      ),
    })),
  ),
}) satisfies Yields<Config["quests"]>;

export const achievements = group({
  achievements: about(
    "The achievements, by id.",
    byId(group({
      name: about("What the achievement is called. By default its id.", nameOrId),
      description: about("What it is given for.", description),
      icon: about("Its picture.", maybeText),
      lockedIcon: about("Its picture while it is locked.", maybeText),
      secret: about("Whether secretAchievements applies to it while it is locked.", maybeFlag),
      hidden: about("Whether it is left out of the list while it is locked.", maybeFlag),
      category: about("The id of its category.", maybeText),
      extraData: about("Anything that scripts want to read.", v.optional(v.unknown())),
    })),
  ),
  categories: about("The parts of the list of achievements.", categories("Achievements")),
  notifyNewAchievements: about("Whether a new one is announced.", flag(true)),
  defaultAchievementIcon: about("The picture of those that have none.", maybeText),
  secretAchievements: about(
    "What is shown of secret ones while they are locked.",
    maybeGroup({
      censorName: about("Whether the name is hidden.", maybeFlag),
      censorDescription: about("Whether the description is hidden.", maybeFlag),
      hideUntilObtained: about("Whether they are left out of the list.", maybeFlag),
    }),
  ),
}) satisfies Yields<Config["achievements"]>;
