/** The visual-novel stage: the background, standing characters and overlays. */
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Effect } from "../../../engine/host.ts";
import type { StageEffect } from "../../../engine/stage/state.ts";
import { chunkKey } from "../../../format/program.ts";
import type { Feature, PartProps } from "../../feature.ts";
import type { Session } from "../../session.ts";
import { classes } from "../../ui/classes.ts";
import { keepArranged } from "../screens/arrange.ts";
import type { Preparers } from "./transitions/painter.ts";
import { StageView } from "./view.ts";

/** More would slow the title menu, and the rest are fetched from the first line on. */
const OPENING_PICTURES = 2;

export function feature(transitions: Preparers): Feature {
  return {
    // A piece of the story that fails to load is reported when the game needs it.
    start: (session) => session.game.resources.load(chunkKey(0)).then(() => fetchOpening(session), () => {}),
    Scene: ({ session }) => session.game.state.stage ? <Stage session={session} transitions={transitions} /> : null,
  };
}

function fetchOpening(session: Session): void {
  for (const [, path] of session.game.program.label("main").pictures?.slice(0, OPENING_PICTURES) ?? []) {
    new Image().src = session.assetUrl(path) ?? "";
  }
}

function Stage({ session, transitions }: PartProps & { transitions: Preparers }): VNode {
  const root = useRef<HTMLDivElement>(null);
  const follower = useRef<ReturnType<typeof follow>>(null);
  // Over a map, the stage takes the map's room. Otherwise it has the proportions of a screen.
  const framed = !session.features.some((feature) => feature.fillsViewport?.(session));
  useLayoutEffect(() => framed ? keepArranged(root.current!, session.game.config.common.layout) : undefined, [framed]);
  useLayoutEffect(() => (follower.current = follow(session, transitions, root.current!)).stop, []);
  useLayoutEffect(() => follower.current!.catchUp());
  return <div ref={root} class={classes("stage", framed && "framed")} />;
}

const started = new WeakSet<Effect>();

/** Hands a view each change of the stage, once. */
function follow(session: Session, transitions: Preparers, root: HTMLElement): { catchUp(): void; stop(): void } {
  const { game } = session;
  const view = new StageView(session, transitions, root);
  let { state } = game;
  let shown: string | undefined;
  const takeEffects = (): StageEffect[] =>
    session.effects.filter((effect): effect is StageEffect =>
      effect.type === "stage" && !started.has(effect) && Boolean(started.add(effect))
    );
  const stopListening = session.listen(({ type }) => {
    if (type !== "hurry") return;
    takeEffects();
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
      const effects = takeEffects();
      if (scene !== shown || effects.length > 0) view.update(JSON.parse(scene)[0], speaker, effects);
      shown = scene;
    },
    stop() {
      stopListening();
      view.close();
    },
  };
}
