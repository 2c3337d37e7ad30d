import type { VNode } from "preact";
import { canUseItem, useItem as applyItem } from "../../../engine/interactions.ts";
import type { PartProps } from "../../feature.ts";
import { Button } from "../../ui/button.tsx";
import { Card, Sections } from "./cards.tsx";
import { MENU_TEXTS } from "./texts.ts";

export function Inventory({ session }: PartProps): VNode {
  const { game } = session;
  const { items, categories } = game.config.items;
  const apply = (id: string): void => {
    session.close();
    session.act(applyItem, id);
  };
  const cards = Object.entries(items).flatMap(([id, { name, description, icon, category, showIfEmpty, onUse }]) => {
    const amount = Number(game.state.items[id]?.amount ?? 0);
    if (amount <= 0 && !showIfEmpty) return [];
    const badge = <span class="card-badge item-amount">×{amount}</span>;
    const card = (
      <Card
        key={id}
        class="item-display"
        kind="item"
        place={`items.${id}`}
        title={name}
        {...{ session, description, icon, badge }}
      >
        {onUse && (
          <Button
            disabled={!canUseItem(game, id)}
            text={[MENU_TEXTS.use, " ", <span key="name" class="unseen">{game.text(name, `items.${id}`)}</span>]}
            press={() => apply(id)}
          />
        )}
      </Card>
    );
    return { category, card };
  });
  return <Sections session={session} categories={categories} cards={cards} />;
}
