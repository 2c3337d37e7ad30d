import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { PartProps } from "../feature.ts";
import { TEXTS } from "../texts.ts";

const CHECK_MS = 300;

/** Says so when an action is still at work at two checks in a row. Nothing else renders until it is done. */
export function Busy({ session }: PartProps): VNode {
  const [checks, setChecks] = useState(0);
  useLayoutEffect(() => {
    setInterval(() => setChecks((count) => session.game.busy ? count + 1 : 0), CHECK_MS);
  }, []);
  return <>{checks > 1 && session.game.busy && <p class="busy nrt-tile">{TEXTS.busy}</p>}</>;
}
