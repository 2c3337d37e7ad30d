import { ContentError, type Report } from "../../../source/diagnostics.ts";
import { MAX_CLASS_MEMBERS, MAX_DEPTH } from "../limits.ts";
import { classOf, type ClassType, type CustomTypes, withNested } from "./custom_types.ts";

/** Makes sure that filling in defaults ends soon. A member that closes a circle is reported and removed. */
export function checkNesting(types: CustomTypes, report: Report): void {
  const measured = new Map<ClassType, { size: number; depth: number }>();

  function measure(type: ClassType, outer: ClassType[]): { size: number; depth: number } {
    const known = measured.get(type);
    if (known) return known;
    const chain = [...outer, type];
    if (chain.length > MAX_DEPTH) throw tooLarge(chain[0], `nests classes more than ${MAX_DEPTH} deep`);
    let [size, depth] = [0, 1];
    for (const [name, member] of type.members) {
      const nested = [...withNested(name, member)].map(([, property]) => classOf(property, types));
      const repeated = nested.find((inner) => inner && chain.includes(inner));
      if (repeated) {
        const circle = [...chain.slice(chain.indexOf(repeated)), repeated].map(({ name }) => name).join(" > ");
        const message = `The class "${type.name}" is circular: its member "${name}" closes the circle ${circle}.`;
        report.error(type.at, "circular-type", message);
        type.members.delete(name);
        continue;
      }
      for (const inner of nested) {
        const part = inner ? measure(inner, chain) : { size: 0, depth: 0 };
        size += 1 + part.size;
        depth = Math.max(depth, 1 + part.depth);
      }
    }
    if (depth > MAX_DEPTH) throw tooLarge(type, `nests classes more than ${MAX_DEPTH} deep`);
    if (size > MAX_CLASS_MEMBERS) throw tooLarge(type, `has more than ${MAX_CLASS_MEMBERS} members, with nested ones`);
    measured.set(type, { size, depth });
    return { size, depth };
  }

  for (const type of [...types.values()].flat()) if (type.kind === "class") measure(type, []);
}

function tooLarge({ at, name }: ClassType, cause: string): ContentError {
  return new ContentError(at, "too-large", `The class "${name}" ${cause}.`);
}
