/** The old side of an alignment: the lines that a save remembers. */
import { hashOf } from "../../../format/program.ts";
import { type Excerpt, OMITTED, type Role } from "../../../format/save.ts";

export interface OldLine {
  role: Role;
  id: string;
  hash: string;
  /** Both are empty where a save of version 1 does not tell. */
  kind: string;
  sketch: string;
  /** Whether the story had no other line like it, so that it is the same line wherever it turns up. */
  isUnique: boolean;
  /** Whether it is an effect that has run. */
  hasRun: boolean;
  /** Whether the excerpt leaves lines out right before it. */
  followsGap: boolean;
}

export interface OldLines {
  lines: OldLine[];
  /** The index of the line at which the label stands or, if that is none of the author's, of the next one. */
  here: number;
  /** Whether the last of them was the last of its label. */
  reachesEnd: boolean;
}

export function readExcerpt({ lines: entries, repeated }: Excerpt, ran: string[]): OldLines {
  const lines = entries.flatMap((entry, index): OldLine[] => {
    if (entry === OMITTED) return [];
    // The keyword of a game's own command holds a space.
    const [, role, id = "", kind = "", sketch = ""] = entry.match(/^(\S) (\S+) (.*) (\S*)$/s) ?? [];
    const hash = hashOf(id);
    const followsGap = entries[index - 1] === OMITTED;
    const [isUnique, hasRun] = [!repeated.includes(hash), ran.includes(id)];
    return [{ role: role as Role, id, hash, kind, sketch, isUnique, hasRun, followsGap }];
  });
  const here = lines.findIndex(({ role }) => role === "c" || role === "a");
  return { lines, here: here < 0 ? lines.length : here, reachesEnd: entries.at(-1) !== OMITTED };
}

export function currentOf({ lines, here }: OldLines): OldLine | undefined {
  return lines[here]?.role === "c" ? lines[here] : undefined;
}

/** The lines as the player met them: those of a called label in the middle of its caller's, after the call. */
export function joinCall(caller: OldLines, called: OldLines): OldLines {
  const before = caller.lines.slice(0, caller.here + 1).map((line) =>
    line.role === "c" ? { ...line, role: "b" as const } : line
  );
  const after = caller.lines.slice(caller.here + 1).map((line, index) =>
    index === 0 && !called.reachesEnd ? { ...line, followsGap: true } : line
  );
  const lines = [...before, ...called.lines, ...after];
  return { lines, here: before.length + called.here, reachesEnd: caller.reachesEnd };
}
