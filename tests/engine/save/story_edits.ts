/** The edits of an author who has released a game. Half of them fall on or beside the line where a player has saved. */
import { type Placed, SPEAKERS, type Statement, walk, type Writer } from "./story_tree.ts";

type Edit = (writer: Writer, target: Placed, main: Statement) => void;

const isLabel = ({ kind }: Statement) => kind === "jump" || kind === "run";
const blockOf = ({ around }: Placed) => around.at(-1)!.block;

/** The places in a block between whole statements. */
function seams(block: Statement[]): number[] {
  const end = block.findIndex(({ kind }) => kind === "jump");
  const all = Array.from({ length: (end < 0 ? block.length : end) + 1 }, (_, at) => at);
  return all.filter((at) => block[at]?.kind !== "else");
}

/** A run of statements that holds the target, as its start and its end. */
function stretchAround(writer: Writer, target: Placed): [number, number] | undefined {
  const block = blockOf(target);
  const at = block.indexOf(target.statement);
  const reach = writer.draw(6) === 0 ? 40 : 3;
  const [starts, ends] = [seams(block).filter((seam) => seam <= at), seams(block).filter((seam) => seam > at)];
  return ends.length === 0 ? undefined : [writer.pick(starts.slice(-reach)), writer.pick(ends.slice(0, reach))];
}

function wrap(writer: Writer, target: Placed, wrapper: (block: Statement[]) => Statement): void {
  const [start, end] = stretchAround(writer, target) ?? [0, 0];
  const inner = blockOf(target).slice(start, end);
  if (inner.some(({ isDeleted }) => !isDeleted)) blockOf(target).splice(start, end - start, wrapper(inner));
}

function insert(target: Placed, added: Statement, isAfter: boolean): void {
  const block = blockOf(target);
  const at = block.indexOf(target.statement);
  const seam = isAfter ? seams(block).find((seam) => seam > at) : seams(block).findLast((seam) => seam <= at);
  if (seam !== undefined) block.splice(seam, 0, added);
}

/** Mostly a typo or a word, sometimes half of the sentence, and now and then all of it. */
function reworded(writer: Writer, text: string): string {
  const words = text.split(" ");
  const [how, at] = [writer.draw(20), writer.draw(words.length)];
  if (how < 4) words[at] = words[at].replace(/^(.)(\w)(\w)/, "$1$3$2");
  else if (how < 8) words[at] = words[at].replace(/\w/, "$&$&");
  else if (how < 12) words.splice(at, 0, writer.word());
  else if (how < 16) words[at] = writer.word();
  else if (how < 19) return words.map((word) => writer.draw(2) ? word : writer.word()).join(" ");
  else return writer.sentence();
  return words.join(" ");
}

const reword: Edit = (writer, { statement }) => {
  const { kind, text } = statement;
  if (kind === "say" || kind === "choice") statement.text = reworded(writer, text);
  else if (kind === "effect") statement.text = text.replace(/\d+$/, (amount) => String(Number(amount) + 1));
  else if (kind === "if") statement.text = `(|| ${text} false)`;
};

const lastLabel = ({ around }: Placed) => around.findLast((one, depth) => depth > 0 && isLabel(one));

export const EDITS: Record<string, Edit> = {
  reword,
  "reword again": reword,
  "reword a neighbour": (writer, target) =>
    reword(writer, { ...target, statement: writer.pick(blockOf(target)) }, target.statement),
  "reword a choice": (writer, { statement, around }) => {
    const choice = [...around, statement].findLast(({ kind }) => kind === "choice");
    const line = choice && writer.pick([choice, ...choice.block]);
    if (line) line.text = reworded(writer, line.text);
  },
  "insert a line": (writer, target) => insert(target, writer.say(), writer.draw(2) > 0),
  "insert an effect": (writer, target) => insert(target, writer.effect(), writer.draw(2) > 0),
  "insert an if": (writer, target) => insert(target, writer.if(writer.block(2)), writer.draw(3) > 0),
  "insert a choice": (writer, target) => {
    const ending: Statement = { kind: "jump", text: writer.name(), block: writer.block(2) };
    insert(
      target,
      writer.choice([writer.block(2), [writer.say(), ...writer.draw(2) ? [ending] : []]]),
      writer.draw(3) > 0,
    );
  },
  "delete": (_, target) => {
    const isLast = blockOf(target).filter(({ isDeleted }) => !isDeleted).length === 1;
    if (!isLast && /say|effect/.test(target.statement.kind)) target.statement.isDeleted = true;
  },
  "wrap in an if": (writer, target) => wrap(writer, target, (block) => writer.if(block)),
  "wrap in a choice": (writer, target) =>
    wrap(
      writer,
      target,
      (block) => writer.choice(writer.draw(2) ? [block, writer.block(2)] : [writer.block(2), block]),
    ),
  "extract a label": (writer, target) => wrap(writer, target, (block) => ({ kind: "run", text: writer.name(), block })),
  "split a label": (writer, { statement, around }) => {
    const depth = around.findIndex(({ kind }) => kind !== "jump");
    const { block } = around.at(depth < 0 ? -1 : depth - 1)!;
    const near = block.indexOf(around[depth] ?? statement) + writer.draw(4) - 2;
    const at = seams(block).findLast((seam) => seam <= near) ?? 0;
    if (block.slice(at).some(({ isDeleted }) => !isDeleted)) {
      block.push({ kind: "jump", text: writer.name(), block: block.splice(at) });
    }
  },
  "merge a label": (_, target) => {
    const label = lastLabel(target);
    const block = label && target.around[target.around.indexOf(label) - 1].block;
    block?.splice(block.indexOf(label!), 1, ...label!.block);
  },
  "rename a label": (writer, target) => {
    const label = lastLabel(target);
    if (label) label.text = writer.name();
  },
  "rename a speaker": (writer, { statement: { speaker = "ada" } }, main) => {
    const all = [...walk(main)].map(({ statement }) => statement);
    const name = writer.pick(SPEAKERS.filter((one) => !all.some(({ speaker }) => speaker === one)));
    for (const statement of all) if (statement.speaker === speaker) statement.speaker = name;
  },
};

/** Gives the name of the edit. */
export function editAtRandom(writer: Writer, main: Statement, saved: Statement): string {
  const targets = [...walk(main)].filter(({ statement: { kind }, around }) => around.length > 0 && kind !== "option");
  const at = targets.findIndex(({ statement }) => statement === saved);
  const near = targets[at + writer.pick([0, 0, 0, -1, -1, -2, 1])];
  const name = writer.pick(Object.keys(EDITS));
  EDITS[name](writer, (writer.draw(2) && near) || writer.pick(targets), main);
  return name;
}
