import type { VNode } from "preact";
import type { PartProps } from "../../feature.ts";
import { classes } from "../../ui/classes.ts";
import { ConfigText } from "../../ui/html.tsx";
import { Card, Sections } from "./cards.tsx";
import { knownQuests, type QuestEntry } from "./entries.ts";
import { MENU_TEXTS } from "./texts.ts";

/** narrat's style sheet has the first spelling and its page the second, so a theme may have either. */
const UNMET = "quest-objective-in-progress quest-objctive-in-progress";

export function Quests({ session }: PartProps): VNode {
  const { game } = session;
  const card = (quest: QuestEntry): VNode => (
    <Card
      key={quest.id}
      session={session}
      class={classes("quest-list-display", quest.done && "completed")}
      kind="quest"
      entry={quest}
      badge={<Outcome quest={quest} />}
    >
      <Objectives session={session} quest={quest} />
    </Card>
  );
  const { categories } = game.config.quests;
  return <Sections session={session} categories={categories} entries={knownQuests(game)} card={card} />;
}

export function Outcome({ quest }: { quest: QuestEntry }): VNode | false {
  return quest.done && <span class="card-badge">{quest.succeeded ? MENU_TEXTS.completed : MENU_TEXTS.failed}</span>;
}

export function Objectives({ session, quest }: PartProps & { quest: QuestEntry }): VNode {
  return (
    <ul class="quest-objectives-container">
      {quest.objectives.map(({ id, description, met }) => (
        <li key={id} class={classes("quest-objective-display", met && "completed")}>
          <ConfigText
            session={session}
            class={classes("quest-objective-description", met ? "quest-objective-completed" : UNMET)}
            place={quest.place}
            html={description}
          />
          {met && <span class="unseen">({MENU_TEXTS.completed})</span>}
        </li>
      ))}
    </ul>
  );
}
