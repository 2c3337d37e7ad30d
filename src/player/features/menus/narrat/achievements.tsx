import type { VNode } from "preact";
import type { PartProps } from "../../../feature.ts";
import { classes } from "../../../ui/classes.ts";
import { ConfigText } from "../../../ui/html.tsx";
import { NoCards } from "../cards.tsx";
import { type AchievementEntry, byCategory, listedAchievements } from "../entries.ts";
import { MENU_TEXTS } from "../texts.ts";
import { pictureOf } from "./tiles.tsx";

export function Achievements({ session }: PartProps): VNode {
  const { game } = session;
  const groups = byCategory(listedAchievements(game), game.config.achievements.categories);
  if (groups.length === 0) return <NoCards />;
  return (
    <div class="achievements-scroll-container">
      {groups.map(({ id, title, members }) => (
        <div key={id} class={`modal-section achievements-section section-${id || "default"}`} tabIndex={-1}>
          {title && (
            <h3 class="card-category">
              <ConfigText session={session} html={title} />
            </h3>
          )}
          <ul class="cards achievements-section-achievements">
            {members.map((entry) => <Tile key={entry.id} session={session} entry={entry} />)}
          </ul>
        </div>
      ))}
    </div>
  );
}

function Tile({ session, entry }: PartProps & { entry: AchievementEntry }): VNode {
  const { id, icon, locked, title, description, place } = entry;
  return (
    <li id={`achievement-${id}`} class={classes("card nrt-tile achievement-display", locked && "locked")} tabIndex={-1}>
      {icon && <div class="card-icon achievement-icon" style={pictureOf(session, entry)} />}
      <p class="card-badge obtained-status">{locked ? MENU_TEXTS.locked : MENU_TEXTS.completed}</p>
      <h3 class="card-title achievement-title">
        <ConfigText session={session} html={title} place={place} />
      </h3>
      <p class="card-text achievement-description">
        <ConfigText session={session} html={description} place={place} />
      </p>
    </li>
  );
}
