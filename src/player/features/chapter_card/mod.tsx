import type { VNode } from "preact";
import type { Feature, PartProps } from "../../feature.ts";
import { ConfigText } from "../../ui/html.tsx";

export const feature: Feature = { Overlay: ChapterCard };

function ChapterCard({ session }: PartProps): VNode {
  const { pause } = session.game.state;
  const card = pause?.kind === "title" && (
    <div key={pause} class="chapter-title-scene">
      <ConfigText session={session} class="title chapter-title" html={pause.title ?? ""} />
      {pause.subtitle && <ConfigText session={session} class="subtitle chapter-subtitle" html={pause.subtitle} />}
    </div>
  );
  return (
    <div aria-live="polite">
      {card && session.game.config.narrat ? <div class="game-scene" id="scene-chapter-title">{card}</div> : card}
    </div>
  );
}
