/** Checks what maps say about the story: labels, objectives and bound paths. */
import type { Position } from "../../source/diagnostics.ts";
import type { Path } from "../../../engine/interpreter/path.ts";
import type { GameContext } from "./context.ts";
import type { MapFacts } from "../mod.ts";
import type { Usage } from "../check/names.ts";

/** The member that a binding must name, since the whole entry always counts as true. */
export const MEMBERS = new Map([["items", "amount"], ["stats", "value"], ["skills", "level"], ["quests", "state"]]);

export function checkMapReferences({ labels, world }: MapFacts, context: GameContext): void {
  for (const { name, at, owner } of labels) context.names.expect("label", name, { ...at, user: owner }, "error");
  const quests = Object.entries(context.source.config.quests.quests);
  const objectives = quests.flatMap(([, quest]) => Object.keys(quest.objectives));
  const qualified = quests.flatMap(([id, quest]) => Object.keys(quest.objectives).map((name) => `${id}.${name}`));
  const expectObjective = (name: string, at: Position & Usage, known: string[]): void => {
    if (known.includes(name)) return;
    const short = qualified.includes(name) ? ` Did you mean "${name.split(".").at(-1)}"?` : "";
    const hint = short || context.names.suggestions.for(name, known);
    context.report.warn(at, "unknown-objective", `Unknown objective "${name}" in ${at.user}.${hint}`);
  };
  for (const { name, at } of world?.names.objectives ?? []) expectObjective(name, at, objectives);
  for (const { path, at } of world?.names.bindings ?? []) {
    const [root, name] = path;
    if (root === "completedObjectives") {
      if (typeof name === "string") expectObjective(name, at, [...objectives, ...qualified]);
    } else if (root !== "levelState") checkVariable(path, at, context);
  }
}

function checkVariable(path: Path, at: Position & Usage, { variables, report }: GameContext): void {
  variables.read(path, at, new Set());
  const [name, member] = [path.join("."), MEMBERS.get(path[0] as string)];
  if (member && path.length === 2) {
    report.warn(at, "bad-binding", `"${name}" in ${at.user} is always true. Did you mean "${name}.${member}"?`);
  }
}
