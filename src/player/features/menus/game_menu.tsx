import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Menu, Part, PartProps } from "../../feature.ts";
import { buttonText } from "../../texts.ts";
import { classes } from "../../ui/classes.ts";
import { Modal } from "../../ui/modal.tsx";
import { inNarratLayout } from "../../ui/narrat_layout.ts";
import { Achievements } from "./achievements.tsx";
import { Inventory } from "./inventory.tsx";
import { Quests } from "./quests.tsx";
import { Skills } from "./skills.tsx";

const PAGES: Record<Menu["id"], Part> = {
  inventory: Inventory,
  quests: Quests,
  skills: Skills,
  achievements: Achievements,
};

/** One dialog with a tab for each of the game's systems. */
export function GameMenu({ session }: PartProps): VNode {
  const Dialog = inNarratLayout(session) && session.features.find(({ NarratMenu }) => NarratMenu)?.NarratMenu ||
    OwnMenu;
  return <Dialog session={session} />;
}

function OwnMenu({ session }: PartProps): VNode {
  const { game, features } = session;
  const ids = features.flatMap(({ menus = [] }) => menus.map(({ id }) => id));
  const [active, setActive] = useState(ids[0]);
  const Page = PAGES[active];
  if (ids.length === 1) {
    return (
      <Modal session={session} title={active}>
        <Page session={session} />
      </Modal>
    );
  }
  return (
    <Modal session={session} title={active}>
      <div class="tabs-controller__tabs" role="tablist">
        {ids.map((id) => (
          <button
            key={id}
            type="button"
            role="tab"
            id={`tab-${id}`}
            class={classes(
              "tab",
              id === active ? "tab-active" : "tab-inactive",
              game.config.common.menuButtons?.[id]?.cssClass,
            )}
            aria-selected={id === active}
            tabIndex={id === active ? 0 : -1}
            onClick={() => setActive(id)}
          >
            <span class="tab-title">{game.text(buttonText(game.config, id))}</span>
          </button>
        ))}
      </div>
      <div key={active} class="tab-content" role="tabpanel" aria-labelledby={`tab-${active}`}>
        <Page session={session} />
      </div>
    </Modal>
  );
}
