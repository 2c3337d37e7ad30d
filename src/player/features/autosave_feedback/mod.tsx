import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Feature, PartProps } from "../../feature.ts";

export const feature: Feature = { Overlay: AutosaveFeedback };

/** Every line is saved, and a sign on every line would be noise. So it shows for the first save after each jump. */
function AutosaveFeedback({ session }: PartProps): VNode | null {
  const { game } = session;
  const { duration, text, backgroundImage, foregroundImage } = game.config.common.saves.autosaveFeedback!;
  const [label, setLabel] = useState<string>();
  const [shows, setShows] = useState(false);
  useLayoutEffect(() => session.listen(({ type }) => type === "saved" && setLabel(game.state.lastJump)), []);
  useLayoutEffect(() => {
    setShows(label !== undefined);
    const timer = setTimeout(() => setShows(false), duration * 1000);
    return () => clearTimeout(timer);
  }, [label]);
  if (!shows || !(text || backgroundImage || foregroundImage) || session.saves.store.failing) return null;
  const picture = (part: string, name: string | undefined): VNode | null => {
    const src = session.imageUrl(name);
    return src ? <img class={`auto-save-feedback-${part}`} src={src} alt="" /> : null;
  };
  return (
    <div class="auto-save-feedback-container" aria-hidden="true">
      {picture("background", backgroundImage)}
      {picture("foreground", foregroundImage)}
      {text && <span class="auto-save-feedback-text">{game.text(text)}</span>}
    </div>
  );
}
