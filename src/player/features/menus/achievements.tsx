import type { VNode } from "preact";
import type { PartProps } from "../../feature.ts";
import { classes } from "../../ui/classes.ts";
import { Card, Sections } from "./cards.tsx";
import { type AchievementEntry, listedAchievements } from "./entries.ts";
import { MENU_TEXTS } from "./texts.ts";

export function Achievements({ session }: PartProps): VNode {
  const { game } = session;
  const card = (entry: AchievementEntry): VNode => (
    <Card
      key={entry.id}
      session={session}
      class={classes("achievement-display", entry.locked && "locked")}
      kind="achievement"
      entry={entry}
      badge={<span class="card-badge obtained-status">{entry.locked ? MENU_TEXTS.locked : MENU_TEXTS.completed}</span>}
    />
  );
  const { categories } = game.config.achievements;
  return <Sections session={session} categories={categories} entries={listedAchievements(game)} card={card} />;
}
