import * as added from "./added.ts";
import { audioCommands } from "./audio.ts";
import { arrayCommands } from "./language/arrays.ts";
import { chanceCommands } from "./language/chance.ts";
import { choiceCommands } from "./language/choices.ts";
import { flowCommands } from "./language/flow.ts";
import { javascriptCommands } from "./language/javascript.ts";
import { logicCommands } from "./language/logic.ts";
import { loopCommands } from "./language/loops.ts";
import { mathCommands } from "./language/math.ts";
import { objectCommands } from "./language/objects.ts";
import { stringCommands } from "./language/strings.ts";
import { textCommands } from "./language/text.ts";
import { timeCommands } from "./language/time.ts";
import { variableCommands } from "./language/variables.ts";
import { presentationCommands } from "./presentation.ts";
import { itemCommands } from "./progress/items.ts";
import { profileCommands } from "./progress/profile.ts";
import { questCommands } from "./progress/quests.ts";
import { skillCheckCommands } from "./progress/skill_checks.ts";
import { skillCommands } from "./progress/skills.ts";
import { statCommands } from "./progress/stats.ts";
import { screenCommands } from "./screens.ts";
import type { CommandGroup } from "./table.ts";

/** A new group goes into `added.ts`, and so comes here. */
export const ADDED_GROUPS: readonly CommandGroup[] = Object.values<CommandGroup>(added)
  .sort((a, b) => a.module < b.module ? -1 : 1);

/** Every built-in command. Only the build reads this list; a player imports the commands that its game uses. */
export const COMMAND_GROUPS: readonly CommandGroup[] = [
  textCommands,
  choiceCommands,
  flowCommands,
  variableCommands,
  logicCommands,
  mathCommands,
  chanceCommands,
  stringCommands,
  arrayCommands,
  loopCommands,
  objectCommands,
  timeCommands,
  javascriptCommands,
  itemCommands,
  statCommands,
  questCommands,
  skillCommands,
  skillCheckCommands,
  profileCommands,
  screenCommands,
  presentationCommands,
  audioCommands,
  ...ADDED_GROUPS,
];
