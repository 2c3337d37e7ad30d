/** Goes through a compiled program. */
import { type Chunk, chunkKey, type Expression, type Label, type Line } from "../../format/program.ts";

export type Call = [keyword: string, ...args: Expression[]];

/** A game's resources, as the build or as a `Story` holds them. */
type Resources = Map<string, unknown> | Record<string, unknown>;

export function chunksIn(resources: Resources): Chunk[] {
  const chunks: Chunk[] = [];
  for (;;) {
    const key = chunkKey(chunks.length);
    const chunk = resources instanceof Map ? resources.get(key) : resources[key];
    if (!chunk) return chunks;
    chunks.push(chunk as Chunk);
  }
}

export function labelsIn(resources: Resources): Label[] {
  return chunksIn(resources).flatMap(({ labels }) => labels);
}

/** Each `default` as the line `set PATH VALUE`, with the place where it stands. */
export function defaultsIn([first]: Chunk[]): { file: string; number: number; line: Line }[] {
  return (first?.start?.defaults ?? []).map(({ path, value, file, line }) => (
    { file, number: line, line: ["", 0, "set", path.join("."), value] }
  ));
}

export function callOf(line: Line): Call {
  return line.slice(2) as Call;
}

/** A call and all the calls in its arguments. */
function* callsIn(expression: Expression): Generator<Call> {
  if (!Array.isArray(expression)) return;
  yield expression;
  for (const argument of expression) if (Array.isArray(argument)) yield* callsIn(argument);
}

/** Every call of some lines. */
export function callsOn(lines: Line[]): Call[] {
  return lines.flatMap((line) => [...callsIn(callOf(line))]);
}
