/** Makes a large story small enough to lay out, and to read. */
import type { Arrow, Box, Outline } from "./outline.ts";

const MOST_BOXES = 300;
const MOST_ARROWS = 600;
const MOST_GROUPS = 60;

/** First choices and endings go into their labels, then labels into groups. At last the rarest arrows are left out. */
export function collapse(outline: Outline): Outline {
  const fits = ({ boxes, arrows }: Outline): boolean => boxes.size <= MOST_BOXES && arrows.length <= MOST_ARROWS;
  const whole = regroup(outline, (id) => id);
  if (fits(whole)) return whole;
  const labels = regroup(outline, (id, { label }) => label === undefined ? id : `label ${label}`);
  if (fits(labels)) return { ...labels, note: "Choices and endings are folded into their labels." };
  const size = Math.ceil(labels.boxes.size / MOST_GROUPS);
  const ranks = new Map([...labels.boxes.keys()].map((id, rank) => [id, rank]));
  const { boxes, arrows } = regroup(labels, (id) => `group ${Math.floor(ranks.get(id)! / size)}`);
  const kept = arrows.slice(0, 3 * MOST_GROUPS);
  const cut = kept.length < arrows.length ? ` The ${arrows.length - kept.length} rarest arrows are left out.` : "";
  return { boxes, arrows: kept, note: `Each box holds up to ${size} labels, in the order of the story.${cut}` };
}

/** Arrows between the same boxes become one. The most frequent come first. */
function regroup(outline: Outline, groupOf: (id: string, box: Box) => string): Outline {
  const groups = new Map([...outline.boxes].map(([id, box]) => [id, groupOf(id, box)]));
  const boxes = new Map<string, Box>();
  for (const [group, ids] of Map.groupBy(groups.keys(), (id) => groups.get(id)!)) {
    const members = ids.map((id) => outline.boxes.get(id)!);
    const sum = (key: "words" | "lines" | "missed"): number =>
      members.reduce((total, box) => total + (box[key] ?? 0), 0);
    const title = `${members[0].title.slice(0, 20)} +${members.length - 1}`;
    const merged: Box = { kind: "group", title, words: sum("words"), lines: sum("lines"), missed: sum("missed") };
    boxes.set(group, outline.boxes.get(group) ?? merged);
  }
  const moved = outline.arrows.flatMap((arrow): Arrow[] => {
    const [from, to] = [groups.get(arrow.from)!, groups.get(arrow.to)!];
    if (from === arrow.from && to === arrow.to) return [arrow];
    return from === to ? [] : [{ from, to, isMissed: arrow.isMissed }];
  });
  const alike = [...Map.groupBy(moved, ({ from, to }) => `${from}\n${to}`).values()].sort((a, b) =>
    b.length - a.length
  );
  const arrows = alike.map((same) => ({
    ...same[0],
    text: [...new Set(same.flatMap(({ text }) => text ?? []))].join(" / "),
    isMissed: same.every(({ isMissed }) => isMissed),
  }));
  return { boxes, arrows };
}
