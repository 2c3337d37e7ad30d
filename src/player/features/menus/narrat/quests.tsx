import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { PartProps } from "../../../feature.ts";
import { classes } from "../../../ui/classes.ts";
import { ConfigText } from "../../../ui/html.tsx";
import { NoCards } from "../cards.tsx";
import { byCategory, knownQuests, type QuestEntry } from "../entries.ts";
import { Objectives, Outcome } from "../quests.tsx";
import { MENU_TEXTS } from "../texts.ts";

/** A list of the quests, beside the details of one. */
export function Quests({ session }: PartProps): VNode {
  const quests = knownQuests(session.game);
  const active = quests.filter(({ done }) => !done);
  const [chosenId, choose] = useState<string>();
  const chosen = quests.find(({ id }) => id === chosenId) ?? active[0] ?? quests[0];
  const shared = { session, chosen, choose };
  return (
    <div class="quests-ui quests-ui-horizontal">
      <div class="quests-list-container">
        <Section {...shared} kind="active" quests={active} />
        <Section {...shared} kind="completed" quests={quests.filter(({ done }) => done)} />
      </div>
      <div class="quest-details" aria-live="polite">{chosen && <Details session={session} quest={chosen} />}</div>
    </div>
  );
}

interface SectionProps extends PartProps {
  kind: "active" | "completed";
  quests: QuestEntry[];
  chosen?: QuestEntry;
  choose(id: string): void;
}

function Section({ session, kind, quests, chosen, choose }: SectionProps): VNode {
  const row = (quest: QuestEntry): VNode => (
    <button
      key={quest.id}
      type="button"
      class={classes(
        "quest-list-display",
        quest.done ? "quest-list-completed completed" : "quest-list-in-progress",
        quest === chosen && "selected",
      )}
      aria-current={quest === chosen}
      onClick={() => choose(quest.id)}
    >
      <ConfigText session={session} class="quest-list-title" html={quest.title} place={quest.place} />
    </button>
  );
  return (
    <div class={`quests-section ${kind}-quests-container`}>
      <h3>{MENU_TEXTS[`${kind}Quests`]}</h3>
      {quests.length === 0 && <NoCards />}
      {byCategory(quests, session.game.config.quests.categories).map(({ id, title, members }) => (
        <div key={id} class={`quests-category ${kind}-${id || "default"}-category`}>
          {title && (
            <h4 class="card-category">
              <ConfigText session={session} html={title} />
            </h4>
          )}
          <div class={`${kind}-${id || "default"}-quests`}>{members.map(row)}</div>
        </div>
      ))}
    </div>
  );
}

function Details({ session, quest }: PartProps & { quest: QuestEntry }): VNode {
  const { done, title, description, place } = quest;
  return (
    <div class={classes("quest-display", done && "completed")}>
      <div class={`quest-header quest-${done ? "completed" : "in-progress"}`}>
        <h3 class="card-title quest-title">
          <ConfigText session={session} html={title} place={place} />
        </h3>
        <Outcome quest={quest} />
      </div>
      <p class="card-text quest-description">
        <ConfigText session={session} html={description} place={place} />
      </p>
      <Objectives session={session} quest={quest} />
    </div>
  );
}
