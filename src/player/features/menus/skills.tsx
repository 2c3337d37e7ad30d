import type { VNode } from "preact";
import type { PartProps } from "../../feature.ts";
import { Card, Sections } from "./cards.tsx";
import { knownSkills, type SkillEntry } from "./entries.ts";
import { MENU_TEXTS } from "./texts.ts";

export function Skills({ session }: PartProps): VNode {
  const { xpPerLevel } = session.game.config.skills.skillOptions;
  const card = (skill: SkillEntry): VNode => (
    <Card
      key={skill.id}
      session={session}
      class="skill-grid-element"
      kind="skill"
      entry={skill}
      badge={<span class="card-badge skill-level">{MENU_TEXTS.level} {skill.level}</span>}
    >
      <label class="skill-xp-container">
        <progress class="skill-xp-bar" value={skill.xp} max={xpPerLevel} />
        <span class="skill-xp-text">{skill.xp} / {xpPerLevel} {MENU_TEXTS.experience}</span>
      </label>
    </Card>
  );
  return <Sections session={session} entries={knownSkills(session.game)} card={card} />;
}
