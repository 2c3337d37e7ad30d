import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { PartProps } from "../feature.ts";
import { TEXTS } from "../texts.ts";

/** Says so when an action takes long. Nothing else renders until it is done. */
export function Busy({ session }: PartProps): VNode {
  const [slow, setSlow] = useState(false);
  useLayoutEffect(() => session.listen(({ type }) => /^(slow|change)$/.test(type) && setSlow(type === "slow")), []);
  return <>{slow && <p class="busy nrt-tile">{TEXTS.busy}</p>}</>;
}
