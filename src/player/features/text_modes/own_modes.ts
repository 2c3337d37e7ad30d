import type { ComponentChildren, ComponentType } from "preact";
import type { LogEntry } from "../../../engine/state.ts";

export interface ModeProps {
  /** The lines, choices and buttons. The component must render them. */
  children: ComponentChildren;
  /** The newest line. */
  line?: LogEntry;
  /** The script's variables. */
  data: object;
}

/** The game's own components, by mode. */
export type OwnModes = Record<string, ComponentType<ModeProps>>;
