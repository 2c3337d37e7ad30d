import type { VNode } from "preact";
import { canUseItem, useItem as applyItem } from "../../../engine/interactions.ts";
import type { PartProps } from "../../feature.ts";
import { TEXTS } from "../../texts.ts";
import { Modal } from "../../ui/modal.tsx";
import { Card, Sections } from "./cards.tsx";

export function Inventory({ session }: PartProps): VNode {
  const { game } = session;
  const { items, categories } = game.config.items;
  const apply = (id: string): void => {
    session.close();
    session.act(applyItem, id);
  };
  const cards = Object.entries(items).flatMap(([id, { name, description, icon, category, showIfEmpty, onUse }]) => {
    const amount = game.state.items[id]?.amount ?? 0;
    if (amount <= 0 && !showIfEmpty) return [];
    const badge = <span class="card-badge item-amount">×{amount}</span>;
    const card = (
      <Card key={id} class="item-display" kind="item" title={name} {...{ session, description, icon, badge }}>
        {onUse && (
          <button
            type="button"
            class="nrt-button"
            disabled={!canUseItem(game, id)}
            onClick={() => apply(id)}
          >
            {TEXTS.use} <span class="unseen">{game.text(name)}</span>
          </button>
        )}
      </Card>
    );
    return { category, card };
  });
  return (
    <Modal session={session} title="inventory">
      <Sections session={session} categories={categories} cards={cards} />
    </Modal>
  );
}
