import type { VNode } from "preact";

const STAND_INS = new Map<unknown, string>([["main", "div"], ["h1", "p"]]);

/** A hook for each new element. A page that holds a game in its text has a main part and a first heading already. */
export function dropLandmark(vnode: VNode): void {
  vnode.type = STAND_INS.get(vnode.type) ?? vnode.type;
}
