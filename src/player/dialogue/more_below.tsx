import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** A phone shows no scrollbar, so this arrow says that the last option of the list before it is still out of sight. */
export function MoreBelow(): VNode {
  const place = useRef<HTMLDivElement>(null);
  const [isCutOff, setCutOff] = useState(false);
  const log = (): Element => place.current!.closest("[role=log]")!;
  useLayoutEffect(() => {
    const observer = new IntersectionObserver((entries) => setCutOff(entries.at(-1)!.intersectionRatio < 0.5), {
      root: log(),
      // Only the lower edge counts.
      rootMargin: "100000px 0px 0px",
      threshold: 0.5,
    });
    const lastOption = place.current!.previousElementSibling!.lastElementChild;
    if (lastOption) observer.observe(lastOption);
    return () => observer.disconnect();
  }, []);
  const scroll = (): void => log().scrollBy(0, log().clientHeight * 0.7);
  // Keys and gamepads scroll by moving the focus, and need no stop here.
  return <div ref={place} class="more-below" aria-hidden="true">{isCutOff && <span onClick={scroll} />}</div>;
}
