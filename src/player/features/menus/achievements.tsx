import type { VNode } from "preact";
import { own } from "../../../engine/values/records.ts";
import type { PartProps } from "../../feature.ts";
import { classes } from "../../ui/classes.ts";
import { Card, Sections } from "./cards.tsx";
import { MENU_TEXTS } from "./texts.ts";

export function Achievements({ session }: PartProps): VNode {
  const { config, profile } = session.game;
  const { achievements, categories, defaultAchievementIcon, secretAchievements = {} } = config.achievements;
  const { censorName = true, censorDescription = true, hideUntilObtained } = secretAchievements;
  const cards = Object.entries(achievements).flatMap(([id, achievement]) => {
    const locked = own(profile.achievements, id) === undefined;
    const secret = locked && achievement.secret;
    if ((locked && achievement.hidden) || (secret && hideUntilObtained)) return [];
    const card = (
      <Card
        key={id}
        session={session}
        class={classes("achievement-display", locked && "locked")}
        kind="achievement"
        place={`achievements.${id}`}
        title={secret && censorName ? MENU_TEXTS.secret : achievement.name}
        description={secret && censorDescription ? "" : achievement.description}
        icon={(locked ? achievement.lockedIcon : undefined) ?? achievement.icon ?? defaultAchievementIcon}
        badge={<span class="card-badge obtained-status">{locked ? MENU_TEXTS.locked : MENU_TEXTS.completed}</span>}
      />
    );
    return { category: achievement.category, card };
  });
  return <Sections session={session} categories={categories} cards={cards} />;
}
