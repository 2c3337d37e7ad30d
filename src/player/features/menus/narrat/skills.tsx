import type { VNode } from "preact";
import type { PartProps } from "../../../feature.ts";
import { classes } from "../../../ui/classes.ts";
import { ConfigText } from "../../../ui/html.tsx";
import { NoCards } from "../cards.tsx";
import { knownSkills, type SkillEntry } from "../entries.ts";
import { MENU_TEXTS } from "../texts.ts";
import { Details, pictureOf, useChosen } from "./tiles.tsx";

export function Skills({ session }: PartProps): VNode {
  const skills = knownSkills(session.game);
  const { chosen, choose, holder } = useChosen(skills);
  if (skills.length === 0) return <NoCards />;
  return (
    <div ref={holder} class={chosen ? undefined : "cards skills-container"}>
      {chosen
        ? (
          <Details
            session={session}
            kind="skill"
            entry={chosen}
            figure={`${MENU_TEXTS.level} ${chosen.level}`}
            back={() => choose()}
          />
        )
        : skills.map((skill) => <Tile key={skill.id} session={session} skill={skill} open={() => choose(skill.id)} />)}
    </div>
  );
}

function Tile({ session, skill, open }: PartProps & { skill: SkillEntry; open(): void }): VNode {
  const { skills, narrat } = session.game.config;
  const { xpPerLevel } = skills.skillOptions;
  return (
    <button
      type="button"
      class={classes("card skill-grid-element", narrat!.major < 4 && "skill-display")}
      style={pictureOf(session, skill)}
      data-entry={skill.id}
      onClick={open}
    >
      <h3 class="card-title skill-title">
        <ConfigText session={session} html={skill.title} place={skill.place} />
      </h3>
      <div class="skill-xp-container">
        <div class="skill-xp-bar" style={{ width: `${Math.min(100, 100 * skill.xp / xpPerLevel) || 0}%` }} />
        <h3 class="skill-xp-text">{skill.xp} / {xpPerLevel} {MENU_TEXTS.experience}</h3>
      </div>
      <h3 class="card-badge skill-level">
        <span class="unseen">{MENU_TEXTS.level}</span> {skill.level}
      </h3>
    </button>
  );
}
