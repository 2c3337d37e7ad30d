/** Stories and edits drawn from a list of numbers. Every effect adds to a counter of its own. */

export type Statement = { text: string; block?: Statement[] };
export type Labels = Map<string, Statement[]>;
export type Draw = (count: number) => number;

export function drawFrom(numbers: number[]): Draw {
  let at = 0;
  return (count) => (numbers[at++ % numbers.length] + at * Math.floor(at / numbers.length)) % count;
}

let made = 0;
const say = (): Statement => ({ text: `"line ${++made}"` });
const effect = (): Statement => ({ text: `add data.e${++made} 1` });

/** `main` jumps to `part1`, and that to `part2`. Each further label is called from one place. */
export function randomStory(draw: Draw): Labels {
  made = 0;
  const labels: Labels = new Map();
  const block = (depth: number): Statement[] => [say(), ...Array.from({ length: 1 + draw(4) }, () => statement(depth))];
  const statement = (depth: number): Statement => {
    const kind = draw(depth < 2 ? 10 : 6);
    if (kind < 2) return say();
    if (kind < 5) return effect();
    if (kind === 5) return { text: '"…"' };
    if (kind < 8) return { text: `if (< ${draw(4)} ${1 + draw(4)}.${++made}):`, block: block(depth + 1) };
    if (kind === 8) {
      const options = [0, 1].map(() => ({ text: `"option ${++made}":`, block: block(depth + 1) }));
      return { text: "choice:", block: [{ text: `"prompt ${++made}"` }, ...options] };
    }
    const name = `called${++made}`;
    labels.set(name, block(depth + 1));
    return { text: `run ${name}` };
  };
  labels.set("main", [...block(0), { text: "jump part1" }]);
  labels.set("part1", [...block(0), { text: "jump part2" }]);
  labels.set("part2", block(0));
  return labels;
}

function* blocksIn(block: Statement[]): Generator<Statement[]> {
  yield block;
  for (const { text, block: inner = [] } of block) {
    for (const owner of text === "choice:" ? inner.map((option) => option.block) : [inner]) {
      if (owner?.length) yield* blocksIn(owner);
    }
  }
}

/** Inserts, deletes, rewords or moves a line, or renames a label. Half of the edits hit the line `current`. */
export function editAtRandom(labels: Labels, draw: Draw, current: string): void {
  const blocks = [...labels.values()].flatMap((block) => [...blocksIn(block)]);
  const plain = blocks.flatMap((block) =>
    block.filter(({ text }) => /^("|add)/.test(text)).map((line) => ({ block, line }))
  );
  const { block, line } = (draw(2) && plain.find(({ line }) => line.text === current)) || plain[draw(plain.length)];
  const insert = (into: Statement[], added: Statement) =>
    into.splice(draw(into.length + Number(!into.at(-1)?.text.startsWith("jump"))), 0, added);
  const remove = () => block.splice(block.indexOf(line), 1, ...block.length === 1 ? [say()] : []);
  const kind = draw(6);
  if (kind === 0) insert(block, draw(2) ? say() : effect());
  else if (kind === 1) remove();
  else if (kind === 2 && line.text.startsWith('"')) line.text = say().text;
  else if (kind === 3 || kind === 4) {
    if (line.text === '"…"') return;
    remove();
    insert(kind === 3 ? block : blocks[draw(blocks.length)], line);
  } else {
    const names = [...labels.keys()].filter((name) => name !== "main");
    const [old, name] = [names[draw(names.length)], `renamed${++made}`];
    labels.set(name, labels.get(old)!).delete(old);
    for (const one of blocks.flat()) one.text = one.text.replace(new RegExp(` ${old}$`), ` ${name}`);
  }
}

export function sourceOf(labels: Labels): string {
  const print = (block: Statement[], margin: string): string =>
    block.map(({ text, block = [] }) => `${margin}${text}\n${print(block, `${margin}  `)}`).join("");
  return [...labels].map(([name, block]) => `${name}:\n${print(block, "  ")}`).join("");
}
