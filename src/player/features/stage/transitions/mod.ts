import type { TransitionKind } from "../../../../engine/stage/transitions/kind.ts";
import * as kinds from "../../../../engine/stage/transitions/mod.ts";
import { own } from "../../../../engine/values/records.ts";
import { prepare as mask } from "./mask.ts";
import { type Preparer, styled } from "./painter.ts";
import { prepare as shader } from "./shader.ts";

/** The kinds that CSS cannot draw. */
const PAINTED = { mask, shader } as Record<string, Preparer>;

export function preparerOf(kind: string): Preparer | undefined {
  const styles = own<TransitionKind>({ ...kinds }, kind)?.styles;
  return styles ? styled(styles) as Preparer : own(PAINTED, kind);
}
