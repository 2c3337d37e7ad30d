/** The visual-novel stage: the background, standing characters and overlays. */
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Feature, PartProps } from "../../feature.ts";
import { fetchOpening } from "../../loading/opening.ts";
import type { Session } from "../../session.ts";
import { classes } from "../../ui/classes.ts";
import { keepArranged } from "../screens/arrange.ts";
import { takeEffects } from "../take_effects.ts";
import { photo } from "./photo.ts";
import { StageView } from "./view.ts";

/** More would slow the title menu, and the rest are fetched from the first line on. */
const OPENING_PICTURES = 2;

export const feature: Feature = {
  start: (session) =>
    fetchOpening(session, ({ pictures = [] }) => pictures.slice(0, OPENING_PICTURES).map(([, path]) => path)),
  photo,
  Scene: ({ session }) => session.game.state.stage ? <Stage session={session} /> : null,
};

function Stage({ session }: PartProps): VNode {
  const root = useRef<HTMLDivElement>(null);
  const follower = useRef<ReturnType<typeof follow>>(null);
  // Over a map, the stage takes the map's room. Otherwise it has the proportions of a screen.
  const framed = !session.features.some((feature) => feature.fillsViewport?.(session));
  useLayoutEffect(() => framed ? keepArranged(root.current!, session.game.config.common.layout) : undefined, [framed]);
  useLayoutEffect(() => (follower.current = follow(session, root.current!)).stop, []);
  useLayoutEffect(() => follower.current!.catchUp());
  return <div ref={root} class={classes("stage", framed && "framed")} />;
}

/** Hands a view each change of the stage, once. */
function follow(session: Session, root: HTMLElement): { catchUp(): void; stop(): void } {
  const { game } = session;
  const view = new StageView(session, root);
  let { state } = game;
  let shown: string | undefined;
  const stopListening = session.listen(({ type }) => {
    if (type !== "hurry") return;
    takeEffects(session, "stage");
    view.hurry();
  });
  return {
    catchUp() {
      // A load or a rollback replaces the state.
      if (state !== game.state) view.hurry();
      state = game.state;
      const line = state.log.at(-1);
      const speaker = line?.kind === "talk" || line?.kind === "think" ? line.who : undefined;
      const scene = JSON.stringify([{ ...state.stage, busyUntil: 0 }, speaker]);
      const effects = takeEffects(session, "stage");
      if (scene !== shown || effects.length > 0) view.update(JSON.parse(scene)[0], speaker, effects);
      shown = scene;
    },
    stop() {
      stopListening();
      view.close();
    },
  };
}
