import type { VNode } from "preact";
import { own } from "../../../engine/values/records.ts";
import type { Described } from "../../../format/config/mod.ts";
import type { PartProps } from "../../feature.ts";
import { classes } from "../../ui/classes.ts";
import { ConfigText } from "../../ui/html.tsx";
import { Card, Sections } from "./cards.tsx";
import { MENU_TEXTS } from "./texts.ts";

export function Quests({ session }: PartProps): VNode {
  const { config, state } = session.game;
  const cards = Object.entries(config.quests.quests).flatMap(([id, quest]) => {
    const progress = state.quests[id];
    if (!progress || progress.state === "hidden") return [];
    const done = progress.state === "completed";
    const succeeded = progress.succeeded !== false;
    const ending = own(quest.endings, progress.ending ?? "");
    const card = (
      <Card
        key={id}
        session={session}
        class={classes("quest-list-display", done && "completed")}
        kind="quest"
        place={`quests.${id}`}
        title={String(progress.extraData.$title ?? quest.title)}
        description={String(ending?.description ?? progress.extraData.$description ?? describe(quest, done, succeeded))}
        badge={done && <span class="card-badge">{succeeded ? MENU_TEXTS.completed : MENU_TEXTS.failed}</span>}
      >
        <ul class="quest-objectives-container">
          {Object.entries(quest.objectives).map(([key, objective]) => {
            const reached = progress.objectives[key]?.state ?? "hidden";
            const met = reached === "completed";
            return reached !== "hidden" && (
              <li key={key} class={classes("quest-objective-display", met && "completed")}>
                <ConfigText
                  session={session}
                  place={`quests.${id}`}
                  html={describe(objective, met || (done && !succeeded), met)}
                />
                {met && <span class="unseen">({MENU_TEXTS.completed})</span>}
              </li>
            );
          })}
        </ul>
      </Card>
    );
    return { category: quest.category, card };
  });
  return <Sections session={session} categories={config.quests.categories} cards={cards} />;
}

function describe(texts: Described, done: boolean, succeeded: boolean): string {
  return (done && (succeeded ? texts.succeededDescription : texts.failedDescription)) || texts.description;
}
