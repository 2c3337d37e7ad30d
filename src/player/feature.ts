/** An optional part of the player. The build bundles a feature, with its CSS, only for a game that uses it. */
import type { ComponentType } from "preact";
import type { Game } from "../engine/game.ts";
import type { CheckLabel, LogEntry } from "../engine/state.ts";
import type { Box } from "../format/map/shapes.ts";
import type { Rollback } from "./rollback/use_rollback.ts";
import type { Photo } from "./saves/picture.ts";
import type { Session } from "./session.ts";

export interface PartProps {
  session: Session;
}

/** A component of the player. All of them render again after each action, so they read `session.game` directly. */
export type Part = ComponentType<PartProps>;

export interface CheckProps extends PartProps {
  check: CheckLabel & { succeeded?: boolean };
}

export interface DialogueProps extends PartProps {
  rollback: Rollback;
}

export interface Feature {
  /** Runs once in the browser, on the title menu. */
  start?(session: Session): void;
  /** Shown during play inside `.viewport`, which is positioned and has the size of the picture. Later ones lie on top. */
  Scene?: Part;
  /** Whether `Scene` now wants all the room there is, rather than the proportions of `layout.backgrounds`. */
  fillsViewport?(session: Session): boolean;
  /** Whether it offers a way to start a label, so that a game in which no script runs is not over. */
  leadsOn?(game: Game): boolean;
  /** Shown during play, at the start of the top bar. */
  Status?: Part;
  /** Shown above everything else, also on the title menu. */
  Overlay?: Part;
  /** Stands in for the scrolling panel. */
  Dialogue?: ComponentType<DialogueProps>;
  /** Another layout than ours. While it applies, its panel is shown and its style sheets place the rest. */
  layout?: { applies(session: Session): boolean; Panel: ComponentType<DialogueProps> };
  /** Shown beside the dialogue, for its newest line. */
  Speaker?: ComponentType<PartProps & { line?: LogEntry }>;
  /** Shown under the dialogue's newest line, with the choices. */
  Answer?: Part;
  /** Shows a skill check: its tag on an option or, once it has `succeeded` or not, its banner. */
  Check?: ComponentType<CheckProps>;
  /** Tabs of the game's menu, which has one button in the top bar. */
  menus?: Menu[];
  /** Stands in for the dialog with those tabs, while the game is shown in narrat's layout. */
  NarratMenu?: Part;
  /** Where a thing of the scene that has no element is in the window. A speech bubble points at it. */
  boxOf?(name: string): Box | undefined;
  /** Helps to take the picture of a save. */
  photo?: Photo;
  /** Rewrites an author's HTML before it is sanitised and shown. */
  markup?(html: string, session: Session): string;
}

export interface Menu {
  /** Its key in `menuButtons` and in the interface's texts. */
  id: "inventory" | "quests" | "skills" | "achievements";
  /** The dialog that holds all the tabs. */
  Dialog: Part;
}
