/** Lays an outline out, and draws it. What was not reached is dashed and says so, so that no colour is needed. */
import dagre from "@dagrejs/dagre";
import { counted, escapeXml } from "../../build/source/wording.ts";
import type { Point } from "../../format/map/shapes.ts";
import type { Box, Outline } from "./outline.ts";

const [LETTER, ROW, MARGIN, LONGEST_TEXT, LEGEND_STEP] = [7.4, 16, 20, 30, 116];
/** How far an arrow from a box to itself reaches out. */
const LOOP = 24;
const [INK, MISSED] = ["#26303a", "#b3261e"];
const DASHED = `stroke="${MISSED}" stroke-dasharray="6 4"`;

/** `cut` is how far the corners are cut off or, if `isRound`, rounded. */
const LOOKS: Record<Box["kind"], { fill: string; cut: number; isRound?: boolean; stroke?: number }> = {
  label: { fill: "#eef3fa", cut: 0 },
  group: { fill: "#eef3fa", cut: 0, stroke: 2 },
  choice: { fill: "#fff4d1", cut: 14 },
  map: { fill: "#dff2dc", cut: 0, stroke: 3 },
  screen: { fill: "#ece4f7", cut: 8, isRound: true },
  item: { fill: "#fde7d8", cut: 6 },
  ending: { fill: "#e2e4e7", cut: 14, isRound: true, stroke: 3 },
};

export function drawOutline({ boxes, arrows, note }: Outline, captions: string[]): string {
  const graph = new dagre.graphlib.Graph().setGraph({ nodesep: 24, ranksep: 36, marginx: MARGIN, marginy: MARGIN });
  // Numbers stand for the names, which are the author's and may be any text.
  const ids = new Map([...boxes.keys()].map((id, index) => [id, String(index)]));
  for (const [id, box] of boxes) {
    const rows = rowsOf(box);
    graph.setNode(ids.get(id)!, { width: Math.max(...rows.map(widthOf)) + 32, height: rows.length * ROW + 14 });
  }
  for (const { from, to, text = "" } of arrows) {
    const width = widthOf(short(text)) + (from === to ? LOOP : 0);
    graph.setEdge(ids.get(from)!, ids.get(to)!, width > 0 ? { width, height: ROW, labelpos: "c" } : {});
  }
  dagre.layout(graph);
  const edges = arrows.map(({ from, to, text = "" }) =>
    from === to ? loopAt(graph.node(ids.get(from)!), short(text)) : graph.edge(ids.get(from)!, ids.get(to)!)
  );
  const heading = [...captions, ...note ? [note] : []];
  const kinds = [...new Set([...boxes.values()].map(({ kind }) => kind))];
  const legend = [...kinds.map((kind) => [kind, kind] as const), ["label", "not reached"] as const];
  const top = MARGIN + heading.length * (ROW + 4) + 44;
  const { width: inner = 0, height: depth = 0 } = graph.graph();
  const widest = Math.max(legend.length * LEGEND_STEP, ...heading.map(widthOf));
  const [width, height] = [Math.ceil(Math.max(inner, widest + 2 * MARGIN)), Math.ceil(depth + top)];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ` +
    `font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="12" text-anchor="middle" fill="${INK}">`,
    `<title>${escapeXml(captions[0])}</title>`,
    '<marker id="tip" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="8" markerHeight="8" orient="auto">' +
    '<path d="M0 0L8 4L0 8z"/></marker>',
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...heading.map((line, row) =>
      `<text x="${MARGIN}" y="${MARGIN + 8 + row * (ROW + 4)}" text-anchor="start">${escapeXml(line)}</text>`
    ),
    ...legend.map(([kind, name], index) => {
      const at = { x: MARGIN + (index + 0.5) * LEGEND_STEP - 6, y: top - 22 };
      return shape(kind, { ...at, width: LEGEND_STEP - 12, height: 28 }, name !== kind) + text(name, at);
    }),
    `<g transform="translate(${round((width - inner) / 2)} ${top})">`,
    ...arrows.map(({ isMissed }, index) =>
      `<path d="${curve(edges[index].points)}" fill="none" ${
        isMissed ? DASHED : `stroke="${INK}"`
      } marker-end="url(#tip)"/>`
    ),
    ...arrows.flatMap(({ text: option }, index) =>
      option
        ? text(short(option), edges[index], ' stroke="#fff" stroke-width="6"') + text(short(option), edges[index])
        : []
    ),
    ...[...boxes].map(([id, box]) => drawBox(box, graph.node(ids.get(id)!))),
    "</g>\n</svg>\n",
  ].join("\n");
}

type NodeBounds = Point & { width: number; height: number };

/** dagre leaves room for an arrow from a box to itself, but leads it into the next box. */
function loopAt({ x, y, width }: NodeBounds, caption: string): Point & { points: Point[] } {
  const side = x + width / 2;
  const points = [[0, -7], [LOOP, -14], [LOOP, 14], [0, 7]].map(([across, down]) => ({
    x: side + across,
    y: y + down,
  }));
  return { points, x: side + LOOP + 4 + widthOf(caption) / 2, y };
}

function drawBox(box: Box, frame: NodeBounds): string {
  const rows = rowsOf(box).map((row, index, { length }) =>
    text(row, { x: frame.x, y: frame.y + (index - (length - 1) / 2) * ROW }, index === 0 ? ' font-weight="bold"' : "")
  );
  const outline = shape(box.kind, frame, box.missed > 0 && box.missed === box.lines);
  return `<g class="${box.kind}"><title>${escapeXml(box.title)}</title>${outline}${rows.join("")}</g>`;
}

function rowsOf({ kind, title, words, lines, missed }: Box): string[] {
  const facts = words !== undefined ? [counted(words, "word")] : kind === "choice" ? [] : [kind];
  const gaps = missed === 0 ? [] : [missed === lines ? "not reached" : `${counted(missed, "line")} not reached`];
  return [short(title), ...facts, ...gaps];
}

function shape(kind: Box["kind"], { x, y, width, height }: NodeBounds, isMissed: boolean): string {
  const { fill, cut, isRound, stroke = 1 } = LOOKS[kind];
  const paint = `${isMissed ? `fill="#fff" ${DASHED}` : `fill="${fill}" stroke="${INK}"`} stroke-width="${stroke}"`;
  const [left, top, across, down] = [x - width / 2, y - height / 2, width - 2 * cut, height - 2 * cut].map(round);
  if (isRound) return `<rect x="${left}" y="${top}" width="${round(width)}" height="${height}" rx="${cut}" ${paint}/>`;
  const sides = `h${across}l${cut} ${cut}v${down}l${-cut} ${cut}h${-across}l${-cut} ${-cut}v${-down}z`;
  return `<path d="M${round(left + cut)} ${top}${sides}" ${paint}/>`;
}

function curve(points: Point[]): string {
  const at = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;
  const bends = points.slice(1, -1).map((point, index) => {
    const next = points[index + 2];
    return `Q${at(point)} ${at({ x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 })}`;
  });
  return `M${at(points[0])}${bends.join("")}L${at(points.at(-1)!)}`;
}

function text(content: string, { x, y }: Point, attributes = ""): string {
  return `<text x="${round(x)}" y="${round(y + 4)}"${attributes}>${escapeXml(content)}</text>`;
}

function short(content: string): string {
  const letters = [...content];
  return letters.length > LONGEST_TEXT ? `${letters.slice(0, LONGEST_TEXT - 1).join("")}…` : content;
}

/** East Asian letters are twice as wide. */
function widthOf(content: string): number {
  return [...content].reduce((width, letter) => width + LETTER * (letter >= "\u2e80" ? 2 : 1), 0);
}

function round(value: number): number {
  return Math.round(value * 10) / 10;
}
