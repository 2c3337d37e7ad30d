import type { VNode } from "preact";
import type { PartProps } from "../../feature.ts";
import { Card, Sections } from "./cards.tsx";
import { MENU_TEXTS } from "./texts.ts";

export function Skills({ session }: PartProps): VNode {
  const { config, state } = session.game;
  const { xpPerLevel } = config.skills.skillOptions;
  const cards = Object.entries(config.skills.skills).flatMap(([id, { name, description, icon, hidden }]) => {
    const [level, xp] = [state.skills[id]?.level ?? 0, state.skills[id]?.xp ?? 0].map(Number);
    if (hidden && level <= 0) return [];
    const badge = <span class="card-badge skill-level">{MENU_TEXTS.level} {level}</span>;
    const card = (
      <Card
        key={id}
        class="skill-grid-element"
        kind="skill"
        place={`skills.${id}`}
        title={name}
        {...{ session, description, icon, badge }}
      >
        <label class="skill-xp-container">
          <progress class="skill-xp-bar" value={xp} max={xpPerLevel} />
          <span class="skill-xp-text">{xp} / {xpPerLevel} {MENU_TEXTS.experience}</span>
        </label>
      </Card>
    );
    return { card };
  });
  return <Sections session={session} cards={cards} />;
}
