import type { Transition } from "../../../../format/config/stage.ts";
import type { Session } from "../../../session.ts";
import { crossfade } from "./fade.ts";
import { mask } from "./mask.ts";
import type { Painter, Preparer } from "./painter.ts";
import { shader } from "./shader.ts";
import { shutter } from "./shutter.ts";
import { wipe } from "./wipe.ts";

const KINDS: { [Kind in Transition["kind"]]: Preparer<Kind> } = {
  fade: () => crossfade,
  wipe,
  shutter,
  mask,
  shader,
};

export function prepare(transition: Transition, session: Session): Painter | Promise<Painter> {
  return (KINDS[transition.kind] as Preparer<Transition["kind"]>)(transition, session);
}
