import { ContentError, type Position, startOf } from "../../../source/diagnostics.ts";
import { positionAt, type TextFile } from "../../../source/text.ts";
import { MAX_DEPTH, tooDeep } from "../limits.ts";
import { positionFinder } from "./element.ts";

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Parses with the native parser, for speed, and then pairs each object with its opening brace. */
export function parseLocatedJson(source: TextFile): { root: unknown; positions: Map<JsonObject, Position> } {
  const root = parse(source);
  const positions = new Map<JsonObject, Position>();
  const positionOf = positionFinder(source);
  const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"|\{/g;

  function visit(value: object, depth: number): void {
    if (depth > MAX_DEPTH) throw tooDeep(startOf(source.file));
    if (isObject(value)) {
      let token = tokens.exec(source.text);
      while (token && token[0] !== "{") token = tokens.exec(source.text);
      positions.set(value, positionOf(token!.index));
    }
    for (const member of Array.isArray(value) ? value : Object.values(value)) {
      if (typeof member === "object" && member !== null) visit(member, depth + 1);
    }
  }

  if (typeof root === "object" && root !== null) visit(root, 0);
  return { root, positions };
}

function parse(source: TextFile): unknown {
  try {
    return JSON.parse(source.text);
  } catch (error) {
    const offset = faultOffset(source.text, (error as Error).message);
    const cause = offset < source.text.length
      ? `${JSON.stringify(source.text[offset])} is not expected here`
      : "it ends too early";
    throw new ContentError(positionAt(source, offset), "bad-json", `This is not valid JSON: ${cause}.`);
  }
}

/** Some of the parser's messages have no position. Then the fault ends the longest start that is merely unfinished. */
function faultOffset(text: string, message: string): number {
  const stated = statedOffset(text, message);
  if (stated !== undefined) return stated;
  let [sound, faulty] = [0, text.length];
  while (faulty - sound > 1) {
    const middle = (sound + faulty) >>> 1;
    if (isSoundStart(text.slice(0, middle))) sound = middle;
    else faulty = middle;
  }
  return sound;
}

function isSoundStart(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch (error) {
    return statedOffset(text, (error as Error).message) === text.length;
  }
}

function statedOffset(text: string, message: string): number | undefined {
  if (message.startsWith("Unexpected end")) return text.length;
  const position = /JSON at position (\d+)/.exec(message);
  return position ? Number(position[1]) : undefined;
}
