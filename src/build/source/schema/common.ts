import * as v from "valibot";
import type { Config } from "../../../format/config/mod.ts";
import { dialogPanel, layout } from "./layout.ts";
import {
  about,
  amount,
  byId,
  count,
  flag,
  group,
  maybeAmount,
  maybeById,
  maybeFlag,
  maybeGroup,
  maybeNumber,
  maybeProse,
  maybeText,
  nameOrId,
  NO_EFFECT,
  number,
  prose,
  textOrNumber,
  type Yields,
} from "./parts.ts";

const hudStat = group({
  name: about("What the stat is called. By default its id.", nameOrId),
  icon: about("Its picture.", maybeText),
  startingValue: about("Its value in a new game.", v.optional(number, 0)),
  minValue: about("The least that it can be.", maybeNumber),
  maxValue: about("The most that it can be.", maybeNumber),
  decimals: about("How many decimal places are shown.", v.optional(v.pipe(count, v.maxValue(20, "20 or less")))),
  prefix: about("Text before the value.", maybeProse),
  suffix: about("Text after the value.", maybeProse),
  hideName: about("Whether to show it without its name.", maybeFlag),
  formatting: about(
    "Writes the value as the player's language does.",
    maybeGroup({
      style: about(
        "The kind of number.",
        v.optional(v.picklist(["decimal", "currency", "percent", "unit"]), "decimal"),
      ),
      currency: about(
        "A currency code such as EUR, for the style currency.",
        v.optional(v.pipe(v.string(), v.regex(/^[A-Za-z]{3}$/, 'a currency code such as "EUR"'))),
      ),
      unit: about("A unit such as liter, for the style unit.", maybeText),
    }),
  ),
});

const saves = group({
  mode: about(
    "With manual there is one autosave; with game-slots each new game autosaves in a slot of its own.",
    v.optional(v.picklist(["manual", "game-slots"]), "manual"),
  ),
  slots: about("How many save slots there are.", v.optional(count, 10)),
  runOnReload: about("A label that runs after every load.", maybeText),
  recoveryLabel: about("Where a save resumes when its label or map no longer exists. By default main.", maybeText),
  renamedLabels: about("The new names of labels, by their old ones.", maybeById(v.string())),
  renamedMaps: about("The new names of maps, by their old ones.", maybeById(v.string())),
  rollback: about("Whether the player may step back. On by default, except in narrat's layouts.", maybeFlag),
  disabled: about("Turns saving and loading off.", maybeFlag),
  allowManualSave: about("False removes Save and the quick save.", maybeFlag),
  autosaveDisabledOnLabels: about(
    "No autosave is made while one of these labels runs.",
    v.optional(v.array(v.string())),
  ),
  autosaveFeedback: about(
    "A sign that the game was saved.",
    maybeGroup({
      enabled: about("Whether the sign is shown.", flag(true)),
      duration: about("Seconds that it stays.", v.optional(amount, 0.5)),
      text: about("Its text.", maybeProse),
      backgroundImage: about("The picture at its back.", maybeText),
      foregroundImage: about("The picture at its front.", maybeText),
    }),
  ),
});

const customSetting = v.object({
  type: about("The kind of value.", v.picklist(["number", "integer", "boolean", "string", "choice"])),
  name: about("What the setting is called. By default its id.", nameOrId),
  category: about("The heading that it stands under.", maybeText),
  defaultValue: about("Its value until the player changes it.", v.union([v.string(), number, v.boolean()])),
  description: about("What it does, for the player.", maybeProse),
  liveUpdate: about("False holds a change back until the player has finished making it.", maybeFlag),
  presentation: about(
    "Its control, where that fits the type.",
    v.optional(v.picklist(["slider", "checkbox", "text", "dropdown", "cycle"])),
  ),
  step: about("The step of a number.", maybeAmount),
  minValue: about("The least that a number can be.", maybeNumber),
  maxValue: about("The most that a number can be.", maybeNumber),
  choices: about(
    "The options of a choice.",
    v.optional(
      v.array(
        v.object({ value: about("What scripts read.", textOrNumber), label: about("What the player sees.", prose) }),
      ),
    ),
  ),
});

export const common = group({
  // The defaults of these two depend on the game's folder.
  gameTitle: about("The title of the game.", v.optional(prose, "")),
  saveFileName: about(
    "The game's id in the browser's storage. Set it before you publish: by default it follows the title.",
    v.optional(prose, ""),
  ),
  baseAssetsPath: about("What is put before the path of every picture, sound and font.", maybeText),
  baseDataPath: about("What is put before the path of every data file.", maybeText),
  images: about("Pictures in public/, by a short name.", byId(v.string())),
  layout: about("The sizes of the screen and the portraits.", layout),
  dialogPanel: about("Where and how text is shown.", dialogPanel),
  hudStats: about("Numbers that are always on screen, by id.", byId(hudStat)),
  saves: about("How the game is saved.", saves),
  notifications: about(
    "Short messages, such as of a new item.",
    group({
      timeOnScreen: about("Seconds that one stays.", v.optional(amount, 2.5)),
      alsoPrintInDialogue: about("Whether they also stand in the dialogue.", maybeFlag),
    }),
  ),
  interactionTags: about(
    "Groups of buttons and items that scripts can turn off together, by tag.",
    byId(group({ onlyInteractOutsideOfScripts: about("Whether they answer only while no script runs.", maybeFlag) })),
  ),
  splashScreens: about(
    NO_EFFECT,
    maybeGroup({
      engineSplashScreen: about(
        NO_EFFECT,
        maybeGroup({
          skip: about(NO_EFFECT, maybeFlag),
          fadeDuration: about(NO_EFFECT, maybeAmount),
          timeBeforeFadeout: about(NO_EFFECT, maybeAmount),
          overrideText: about(NO_EFFECT, maybeProse),
          overrideLogo: about(NO_EFFECT, maybeText),
        }),
      ),
      gameSplashScreen: about(NO_EFFECT, maybeGroup({ startButtonText: about(NO_EFFECT, maybeProse) })),
    }),
  ),
  settings: about(
    "What the game adds to the Settings menu.",
    maybeGroup({ customSettings: about("The game's own settings, by id.", maybeById(customSetting)) }),
  ),
  gameFlow: about(
    "What happens between scripts.",
    maybeGroup({ labelToJumpOnScriptEnd: about("A label to jump to whenever a script ends.", maybeText) }),
  ),
  transitions: about(
    "The timing of transitions between screens, by name.",
    maybeById(
      group({
        duration: about("Milliseconds that it takes.", maybeAmount),
        delay: about("Milliseconds before it starts.", maybeAmount),
      }),
    ),
  ),
  menuButtons: about(
    "Other names for the menus' buttons, by id.",
    maybeById(
      v.object({ text: about("The button's text.", prose), cssClass: about("A class for the theme.", maybeText) }),
    ),
  ),
  textTags: about(
    "The game's own text tags, by name.",
    maybeById(
      group({
        tags: about("The built-in opening tags that it stands for.", maybeText),
        css: about("CSS properties of the tagged text.", maybeById(v.union([v.string(), v.number()]))),
      }),
    ),
  ),
  hotkeys: about("Keys by action. False takes an action's key away.", maybeById(v.union([prose, v.literal(false)]))),
  graphics: about(
    "How the game is shown.",
    maybeGroup({ allowFullscreen: about("Whether the player is offered the full screen.", maybeFlag) }),
  ),
  input: about(
    "Hints about keys and buttons.",
    maybeGroup({
      showPromptsOnKeyboard: about("False hides them from players with a keyboard.", maybeFlag),
      showPromptsOnGamepad: about("False hides them from players with a gamepad.", maybeFlag),
      showBottomLegend: about("False hides the row of hints at the bottom.", maybeFlag),
    }),
  ),
  scenes: about(
    NO_EFFECT,
    maybeGroup({
      gameSplashScene: about(NO_EFFECT, maybeText),
      startMenuScene: about(NO_EFFECT, maybeText),
      gameScene: about(NO_EFFECT, maybeText),
    }),
  ),
  debugging: about(NO_EFFECT, maybeGroup({ showScriptFinishedMessage: about(NO_EFFECT, maybeFlag) })),
}) satisfies Yields<Config["common"]>;
