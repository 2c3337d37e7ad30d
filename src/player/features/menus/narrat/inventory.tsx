import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { PartProps } from "../../../feature.ts";
import { ConfigText } from "../../../ui/html.tsx";
import { NoCards } from "../cards.tsx";
import { byCategory, type Group, heldItems, type ItemEntry } from "../entries.ts";
import { UseButton } from "../inventory.tsx";
import { MENU_TEXTS } from "../texts.ts";
import { Tab } from "./tab.tsx";
import { Details, pictureOf, useChosen } from "./tiles.tsx";

export function Inventory({ session }: PartProps): VNode {
  const { game } = session;
  const items = heldItems(game);
  const { chosen, choose, holder } = useChosen(items);
  const [shown, setShown] = useState(0);
  const titled = byCategory(items, game.config.items.categories).filter(({ title }) => title !== undefined);
  const groups = [{ id: "all", title: titled.length > 0 ? MENU_TEXTS.all : undefined, members: items }, ...titled];
  const show = (index: number): void => {
    setShown(index);
    choose();
  };
  return (
    <div class="sub-tabs-controller">
      {groups.length > 1 && (
        <div class="sub-tabs-controller__tabs">
          {groups.map(({ id, title }, index) => (
            <Tab
              key={index}
              id={`tab-${id}`}
              aria-pressed={index === shown}
              isActive={index === shown}
              onClick={() => show(index)}
            >
              <ConfigText session={session} html={title!} />
            </Tab>
          ))}
        </div>
      )}
      <div ref={holder} class="sub-tab-content">
        {chosen
          ? (
            <Details session={session} kind="item" entry={chosen} figure={`×${chosen.amount}`} back={() => choose()}>
              <UseButton session={session} item={chosen} />
            </Details>
          )
          : <Section session={session} group={groups[shown] ?? groups[0]} choose={choose} />}
      </div>
    </div>
  );
}

function Section({ session, group, choose }: PartProps & { group: Group<ItemEntry>; choose(id: string): void }): VNode {
  if (group.members.length === 0) return <NoCards />;
  return (
    <div class={`inventory-section section-${group.id}`}>
      {group.title && (
        <h3 class="card-category">
          <ConfigText session={session} html={group.title} />
        </h3>
      )}
      <div class="cards inventory-section-items">
        {group.members.map((item) => (
          <button
            key={item.id}
            type="button"
            class={`card item-display item-${item.id}`}
            style={pictureOf(session, item)}
            data-entry={item.id}
            onClick={() => choose(item.id)}
          >
            <h3 class="card-title item-title">
              <ConfigText session={session} html={item.title} place={item.place} />
            </h3>
            <h3 class="card-badge item-amount">{item.amount}</h3>
          </button>
        ))}
      </div>
    </div>
  );
}
