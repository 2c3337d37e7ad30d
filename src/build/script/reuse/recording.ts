/** Notes what compiling a label tells the rest of the game, so that it can be told again without compiling. */
import { Names } from "../check/names.ts";
import { VariableUses } from "../check/variables.ts";
import type { GameContext } from "../compile/context.ts";

export type Recording = ((context: GameContext) => unknown)[];

export class RecordingNames extends Names {
  recording?: Recording;

  /** Only a label without findings is kept, so its names need no second check. */
  override noteUse(...args: Parameters<Names["noteUse"]>): void {
    this.recording?.push(noting(args));
    super.noteUse(...args);
  }
}

/** Apart from the class, so that a recording does not keep an old run alive. */
function noting(args: Parameters<Names["noteUse"]>): Recording[0] {
  return ({ names }) => names.noteUse(...args);
}

/** Only records. The uses count once the recording is played. */
export class RecordingVariables extends VariableUses {
  recording: Recording = [];

  override read(...args: Parameters<VariableUses["read"]>): void {
    this.recording.push(({ variables }) => variables.read(...args));
  }

  override write(...args: Parameters<VariableUses["write"]>): void {
    this.recording.push(({ variables }) => variables.write(...args));
  }

  override testWord(...args: Parameters<VariableUses["testWord"]>): void {
    this.recording.push(({ variables }) => variables.testWord(...args));
  }

  override writeBelow(steps: string[]): void {
    this.recording.push(({ variables }) => variables.writeBelow(steps));
  }
}
