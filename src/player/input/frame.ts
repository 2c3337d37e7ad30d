/** By key: the side of an element that must have more to show, for the key to scroll it. */
const SCROLLS: Record<string, "up" | "down" | "left" | "right" | undefined> = {
  " ": "down",
  PageDown: "down",
  End: "down",
  ArrowDown: "down",
  PageUp: "up",
  Home: "up",
  ArrowUp: "up",
  ArrowLeft: "left",
  ArrowRight: "right",
};

/** In a frame, a key that finds nothing to scroll would scroll the page around it. */
export function keepKeysInFrame(): void {
  if (globalThis.top === globalThis.self) return;
  addEventListener("keydown", (event) => {
    const side = event.key === " " && event.shiftKey ? "up" : SCROLLS[event.key];
    const target = event.target as Element;
    const controls = `input, select, textarea, video, audio${event.key === " " ? ", button, summary" : ""}`;
    if (!side || event.altKey || event.metaKey || target.closest?.(controls)) return;
    for (let box: Element | null = target; box; box = box.parentElement) if (canScroll(box, side)) return;
    event.preventDefault();
  });
}

export function canScroll(box: Element, side: string): boolean {
  if (box !== document.documentElement && !/auto|scroll/.test(getComputedStyle(box).overflow)) return false;
  const [offset, room] = side === "up" || side === "down"
    ? [box.scrollTop, box.scrollHeight - box.clientHeight]
    : [box.scrollLeft, box.scrollWidth - box.clientWidth];
  return (side === "up" || side === "left" ? offset : room - offset) >= 1;
}
