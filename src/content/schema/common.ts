import * as v from "valibot";
import type { Config } from "../../format/config.ts";
import { dialogPanel, layout } from "./layout.ts";
import {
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
  number,
  prose,
  textOrNumber,
  type Yields,
} from "./parts.ts";

const hudStat = group({
  name: nameOrId,
  icon: maybeText,
  startingValue: v.optional(number, 0),
  minValue: maybeNumber,
  maxValue: maybeNumber,
  decimals: v.optional(v.pipe(count, v.maxValue(20, "20 or less"))),
  prefix: maybeProse,
  suffix: maybeProse,
  hideName: maybeFlag,
  formatting: maybeGroup({
    style: v.optional(v.picklist(["decimal", "currency", "percent", "unit"]), "decimal"),
    currency: v.optional(v.pipe(v.string(), v.regex(/^[A-Za-z]{3}$/, 'a currency code such as "EUR"'))),
    unit: maybeText,
  }),
});

const saves = group({
  mode: v.optional(v.picklist(["manual", "game-slots"]), "manual"),
  slots: v.optional(count, 10),
  runOnReload: maybeText,
  recoveryLabel: maybeText,
  renamedLabels: maybeById(v.string()),
  rollback: maybeFlag,
  disabled: maybeFlag,
  allowManualSave: maybeFlag,
  autosaveDisabledOnLabels: v.optional(v.array(v.string())),
  autosaveFeedback: maybeGroup({
    enabled: flag(true),
    duration: v.optional(amount, 0.5),
    text: maybeProse,
    backgroundImage: maybeText,
    foregroundImage: maybeText,
  }),
});

const customSetting = v.object({
  type: v.picklist(["number", "integer", "boolean", "string", "choice"]),
  name: nameOrId,
  category: maybeText,
  defaultValue: v.union([v.string(), number, v.boolean()]),
  description: maybeProse,
  liveUpdate: maybeFlag,
  presentation: v.optional(v.picklist(["slider", "checkbox", "text", "dropdown", "cycle"])),
  step: maybeAmount,
  minValue: maybeNumber,
  maxValue: maybeNumber,
  choices: v.optional(v.array(v.object({ value: textOrNumber, label: prose }))),
});

export const common = group({
  // The defaults of these two depend on the game's folder.
  gameTitle: v.optional(prose, ""),
  saveFileName: v.optional(prose, ""),
  baseAssetsPath: maybeText,
  baseDataPath: maybeText,
  images: byId(v.string()),
  layout,
  dialogPanel,
  hudStats: byId(hudStat),
  saves,
  notifications: group({ timeOnScreen: v.optional(amount, 2.5), alsoPrintInDialogue: maybeFlag }),
  interactionTags: byId(group({ onlyInteractOutsideOfScripts: maybeFlag })),
  splashScreens: maybeGroup({
    engineSplashScreen: maybeGroup({
      skip: maybeFlag,
      fadeDuration: maybeAmount,
      timeBeforeFadeout: maybeAmount,
      overrideText: maybeProse,
      overrideLogo: maybeText,
    }),
    gameSplashScreen: maybeGroup({ startButtonText: maybeProse }),
  }),
  settings: maybeGroup({ customSettings: maybeById(customSetting) }),
  gameFlow: maybeGroup({ labelToJumpOnScriptEnd: maybeText }),
  transitions: maybeById(group({ duration: maybeAmount, delay: maybeAmount })),
  menuButtons: maybeById(v.object({ text: prose, cssClass: maybeText })),
  textTags: maybeById(group({ tags: maybeText, css: maybeById(v.union([v.string(), v.number()])) })),
  hotkeys: maybeById(v.union([prose, v.literal(false)])),
  graphics: maybeGroup({ allowFullscreen: maybeFlag }),
  input: maybeGroup({ showPromptsOnKeyboard: maybeFlag, showPromptsOnGamepad: maybeFlag, showBottomLegend: maybeFlag }),
  scenes: maybeGroup({ gameSplashScene: maybeText, startMenuScene: maybeText, gameScene: maybeText }),
  debugging: maybeGroup({ showScriptFinishedMessage: maybeFlag }),
}) satisfies Yields<Config["common"]>;
