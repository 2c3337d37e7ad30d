import type { VNode } from "preact";
import { canUseItem, useItem as applyItem } from "../../../engine/interactions.ts";
import type { PartProps } from "../../feature.ts";
import { Button } from "../../ui/button.tsx";
import { Card, Sections } from "./cards.tsx";
import { heldItems, type ItemEntry } from "./entries.ts";
import { MENU_TEXTS } from "./texts.ts";

export function Inventory({ session }: PartProps): VNode {
  const { game } = session;
  const card = (item: ItemEntry): VNode => (
    <Card
      key={item.id}
      session={session}
      class="item-display"
      kind="item"
      entry={item}
      badge={<span class="card-badge item-amount">×{item.amount}</span>}
    >
      <UseButton session={session} item={item} />
    </Card>
  );
  return <Sections session={session} categories={game.config.items.categories} entries={heldItems(game)} card={card} />;
}

export function UseButton({ session, item }: PartProps & { item: ItemEntry }): VNode | null {
  if (!item.hasUse) return null;
  const { game } = session;
  const apply = (): void => {
    session.close();
    session.act(applyItem, item.id);
  };
  return (
    <Button
      disabled={!canUseItem(game, item.id)}
      text={[MENU_TEXTS.use, " ", <span key="name" class="unseen">{game.text(item.title, item.place)}</span>]}
      press={apply}
    />
  );
}
