import type { VNode } from "preact";
import type { CheckProps, Feature } from "../../feature.ts";
import { Html } from "../../ui/html.tsx";
import { CHECK_TEXTS } from "./texts.ts";

export const feature: Feature = { Check };

function Check({ session, check: { skill, difficulty, succeeded } }: CheckProps): VNode {
  const label = (
    <>
      <Html session={session} class="skill-check-name" html={skill} />
      {difficulty && <Html session={session} class="skill-check-difficulty" html={` · ${difficulty}`} />}
    </>
  );
  if (succeeded === undefined) return <span class="skill-check check-tag">[{label}]</span>;
  return (
    <span class="skill-check passive-skill-check">
      {label}{" "}
      <span class={succeeded ? "skill-check-success" : "skill-check-failed"}>
        {succeeded ? CHECK_TEXTS.success : CHECK_TEXTS.failure}
      </span>
    </span>
  );
}
