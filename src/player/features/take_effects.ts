import type { Effect } from "../../engine/host.ts";
import type { Session } from "../session.ts";

const taken = new WeakSet<Effect>();

/** The effects of one type that nobody has taken yet. On a map, `session.effects` goes on growing from step to step. */
export function takeEffects<Type extends Effect["type"]>(
  { effects }: Session,
  type: Type,
): Extract<Effect, { type: Type }>[] {
  const fresh = effects.filter((effect) => effect.type === type && !taken.has(effect));
  for (const effect of fresh) taken.add(effect);
  return fresh as Extract<Effect, { type: Type }>[];
}
