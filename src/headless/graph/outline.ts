/** A story as boxes and arrows. */
import type { Story } from "../../engine/host.ts";
import { type BakedMap, mapKey } from "../../format/map/baked_map.ts";
import type { Label } from "../../format/program.ts";
import { type Call, callsOn, labelsIn } from "../../build/script/listing.ts";
import { placeIn, typeOfArgument } from "../program/listing.ts";
import type { Playtest } from "../report/playtest.ts";
import { countWords, shownBy } from "./words.ts";

export interface Box {
  kind: "label" | "choice" | "map" | "screen" | "item" | "ending" | "group";
  title: string;
  /** The label that it is, or is a part of. */
  label?: string;
  words?: number;
  /** The number of its own lines. A box without lines counts as one. */
  lines: number;
  missed: number;
}

export interface Arrow {
  from: string;
  to: string;
  text?: string;
  isMissed?: boolean;
}

export interface Outline {
  /** By kind and name. */
  boxes: Map<string, Box>;
  arrows: Arrow[];
  /** What was left out to make it fit. */
  note?: string;
}

export function outlineOf(story: Story, result: Playtest, mapNames: string[]): Outline {
  const outline: Outline = { boxes: new Map(), arrows: [] };
  const { boxes, arrows } = outline;
  const labels = labelsIn(story.resources);
  const ranges = Map.groupBy(result.unreached, ({ label }) => label);
  const endings = Map.groupBy(result.endings, ({ label }) => label);
  for (const label of labels) {
    const isMissed = (index: number): boolean => {
      const { line } = placeIn(label, index);
      return ranges.get(label.name)?.some((range) => range.line <= line && line <= range.lastLine) ?? false;
    };
    const sources = addLabel(outline, label, story, isMissed);
    for (const { line, text = "The end" } of endings.get(label.name) ?? []) {
      const to = `ending ${label.name} ${line}`;
      boxes.set(to, { kind: "ending", title: text, label: label.name, lines: 1, missed: 0 });
      const source = sources[label.lines.findIndex((_, index) => placeIn(label, index).line === line)];
      arrows.push({ ...source, to });
    }
  }
  const leadTo = (from: string, names: Iterable<string>, kinds: string[]): void => {
    for (const name of names) for (const kind of kinds) arrows.push({ from, to: `${kind} ${name}` });
  };
  for (const name of mapNames) {
    boxes.set(`map ${name}`, { kind: "map", title: name, lines: 1, missed: Number(!result.maps.includes(name)) });
    leadTo(`map ${name}`, namedBy(story.resources[mapKey(name)] as BakedMap), ["label", "map"]);
  }
  for (const [index, { map, text = "The end" }] of (endings.get(undefined) ?? []).entries()) {
    boxes.set(`ending ${index}`, { kind: "ending", title: text, lines: 1, missed: 0 });
    arrows.push({ from: `map ${map}`, to: `ending ${index}` });
  }
  const { screens: { screens }, buttons: { buttons }, items: { items } } = story.config;
  for (const [name, screen] of Object.entries(screens)) {
    const actions = (screen.buttons ?? []).flatMap((id) => buttons[id]?.action ?? []);
    if (actions.length > 0) boxes.set(`screen ${name}`, { kind: "screen", title: name, lines: 1, missed: 0 });
    leadTo(`screen ${name}`, actions, ["label"]);
  }
  for (const [name, { onUse }] of Object.entries(items)) {
    if (onUse) boxes.set(`item ${name}`, { kind: "item", title: name, lines: 1, missed: 0 });
    leadTo(`item ${name}`, onUse ? [onUse.label] : [], ["label"]);
  }
  markUnreachedThings(outline);
  const isDrawn = ({ from, to }: Arrow): boolean =>
    boxes.has(from) && boxes.has(to) && !(from === to && /^map /.test(to));
  outline.arrows = arrows.filter(isDrawn).map((arrow) => {
    const { lines, missed } = boxes.get(arrow.to)!;
    return { ...arrow, isMissed: arrow.isMissed || (missed > 0 && missed === lines) };
  });
  return outline;
}

/** Items and screens have no lines. One counts as unreached if no line that leads to it or from it has run. */
function markUnreachedThings({ boxes, arrows }: Outline): void {
  const [into, outOf] = [Map.groupBy(arrows, ({ to }) => to), Map.groupBy(arrows, ({ from }) => from)];
  const isUnused = ({ to }: Arrow): boolean => boxes.get(to)?.missed === boxes.get(to)?.lines;
  for (const [id, box] of boxes) {
    if (box.kind !== "item" && box.kind !== "screen") continue;
    if (into.get(id)?.every(({ isMissed }) => isMissed) && outOf.get(id)?.every(isUnused)) box.missed = 1;
  }
}

type Source = Pick<Arrow, "from" | "text">;

/** Gives, for each line, the box and the option that it belongs to. */
function addLabel(
  { boxes, arrows }: Outline,
  label: Label,
  story: Story,
  isMissed: (index: number) => boolean,
): Source[] {
  const { name, lines } = label;
  const box = { kind: "label" as const, title: name, label: name, words: 0, lines: 0, missed: 0 };
  boxes.set(`label ${name}`, box);
  /** The choices that the line is in, outermost first. */
  const open: (Source & { end: number })[] = [{ from: `label ${name}`, end: Infinity }];
  return lines.map((line, index) => {
    while (open.at(-1)!.end <= index) open.pop();
    const shown = shownBy(line, story);
    if (line[2] === "#option" || line[2] === "#roll_option") open.at(-1)!.text = shown;
    const { from, text } = open.at(-1)!;
    const arrow = { from, text, isMissed: isMissed(index) };
    box.words += countWords(shown);
    box.lines += Number(line[0] !== "");
    box.missed += Number(line[0] !== "" && arrow.isMissed);
    for (const call of callsOn([line])) for (const to of targetsOf(call)) arrows.push({ ...arrow, to });
    if (line[2] === "#ask") {
      const to = `choice ${name} ${index}`;
      boxes.set(to, { kind: "choice", title: shown, label: name, lines: 1, missed: Number(arrow.isMissed) });
      arrows.push({ ...arrow, to });
      open.push({ from: to, end: lines[index + 1].at(-1) as number });
    }
    return { from, text };
  });
}

function targetsOf([keyword, ...args]: Call): string[] {
  if (keyword === "set" && /\.on(Click|Hover)(\.label)?$/.test(String(args[0]))) {
    return [`label ${String(args[1]).split(" ")[0]}`];
  }
  return args.flatMap((arg, index) => {
    const type = args[index - 1] === "next_label" ? "label" : typeOfArgument(keyword, index);
    const isWay = /^(label|map|screen)$/.test(type ?? "") || (type === "item" && keyword === "add_item");
    return isWay && typeof arg === "string" ? [`${type} ${arg}`] : [];
  });
}

/** The names in a map's handlers, doors and neighbours. */
function namedBy(map: BakedMap | undefined): Set<string> {
  const names = new Set(map?.neighbours?.map(({ name }) => name));
  JSON.stringify(map, (key, value) => {
    if (typeof value === "string" && /^(on[A-Z]|conversation$|map(Name)?$|levelName$)/.test(key)) names.add(value);
    return value;
  });
  return names;
}
