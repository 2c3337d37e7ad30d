import type { BakedMaps } from "../mod.ts";
import type { Report } from "../../source/diagnostics.ts";
import type { LoadModule } from "../../../engine/world/part.ts";
import type { CodeFacts } from "../../source/code/code_facts.ts";
import type { Plan } from "../../source/code/plan.ts";

/** What the steps that join a game's code to its baked maps read, and what they add to. */
export interface Linking {
  /** The game folder, absolute. */
  root: string;
  maps: BakedMaps;
  report: Report;
  /** The parts of the world that the game needs: the JSON for each one's factory, by its file from `src/`. */
  parts: Map<string, unknown>;
  /** The game's modules that those load, from the game folder and with `/`. */
  modules: Set<string>;
  /** Absent for a game without Wren. */
  wren?: LinkedWren;
}

export interface LinkedWren {
  /** The modules that exist, even if they have faults. */
  names: Set<string>;
  /** The file of each module that was compiled, by its name. */
  files: Record<string, string>;
  /** What each module holds. */
  code: CodeFacts[];
  /** The plan of the world's `WrenPart`. */
  plan: Plan;
}

/** It says what the game needs, and may give a second step that looks at the modules once they can be loaded. */
export type Linker = (linking: Linking) => ((load: LoadModule) => void | Promise<void>) | void;
