import type { VNode } from "preact";
import type { PartProps } from "../../feature.ts";
import { TEXTS } from "../../texts.ts";
import { Modal } from "../../ui/modal.tsx";
import { Card, Sections } from "./cards.tsx";

export function Skills({ session }: PartProps): VNode {
  const { config, state } = session.game;
  const { xpPerLevel } = config.skills.skillOptions;
  const cards = Object.entries(config.skills.skills).flatMap(([id, { name, description, icon, hidden }]) => {
    const { level = 0, xp = 0 } = state.skills[id] ?? {};
    if (hidden && level <= 0) return [];
    const badge = <span class="card-badge skill-level">{TEXTS.level} {level}</span>;
    const card = (
      <Card key={id} class="skill-grid-element" kind="skill" title={name} {...{ session, description, icon, badge }}>
        <label class="skill-xp-container">
          <progress class="skill-xp-bar" value={xp} max={xpPerLevel} />
          <span class="skill-xp-text">{xp} / {xpPerLevel} {TEXTS.experience}</span>
        </label>
      </Card>
    );
    return { card };
  });
  return (
    <Modal session={session} title="skills">
      <Sections session={session} cards={cards} />
    </Modal>
  );
}
