/** The game's menu with the elements that narrat's themes expect. */
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Feature, Menu, Part, PartProps } from "../../../feature.ts";
import { buttonText } from "../../../texts.ts";
import { Modal } from "../../../ui/modal.tsx";
import { Achievements } from "./achievements.tsx";
import { Inventory } from "./inventory.tsx";
import { Quests } from "./quests.tsx";
import { Skills } from "./skills.tsx";
import { Tab } from "./tab.tsx";

/** They are in narrat's order, because a theme may count them. */
const PAGES: [Menu["id"], Part][] = [
  ["skills", Skills],
  ["inventory", Inventory],
  ["quests", Quests],
  ["achievements", Achievements],
];

export const feature: Feature = { NarratMenu };

function NarratMenu({ session }: PartProps): VNode {
  const { game, features } = session;
  const pages = PAGES.filter(([id]) => features.some(({ menus }) => menus?.some((menu) => menu.id === id)));
  const [[active, Page], setPage] = useState(pages[0]);
  const hasTabs = pages.length > 1;
  return (
    <Modal session={session} title={active} class="menu-menu menu-modal">
      <div class="tabs-controller">
        {hasTabs && (
          <div class="tabs-controller__tabs" role="tablist">
            {pages.map(([id], index) => (
              <Tab
                key={id}
                id={`tab-${id}`}
                class={game.config.common.menuButtons?.[id]?.cssClass}
                role="tab"
                aria-selected={id === active}
                tabIndex={id === active ? 0 : -1}
                isActive={id === active}
                onClick={() => setPage(pages[index])}
              >
                {game.text(buttonText(game.config, id))}
              </Tab>
            ))}
          </div>
        )}
        <div
          key={active}
          class="tab-content"
          role={hasTabs ? "tabpanel" : undefined}
          aria-labelledby={hasTabs ? `tab-${active}` : undefined}
          tabIndex={0}
        >
          <Page session={session} />
        </div>
      </div>
    </Modal>
  );
}
