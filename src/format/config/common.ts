/** The `common` section. A key without `?` always has a value: the build fills in its default. */
export interface CommonConfig {
  gameTitle: string;
  /** The game's id, which prefixes its keys in storage. */
  saveFileName: string;
  baseAssetsPath?: string;
  baseDataPath?: string;
  images: Record<string, string>;
  layout: Layout;
  dialogPanel: DialogPanel;
  hudStats: Record<string, HudStat>;
  saves: SavesConfig;
  notifications: { timeOnScreen: number; alsoPrintInDialogue?: boolean };
  interactionTags: Record<string, { onlyInteractOutsideOfScripts?: boolean }>;
  splashScreens?: {
    engineSplashScreen?: {
      skip?: boolean;
      fadeDuration?: number;
      timeBeforeFadeout?: number;
      overrideText?: string;
      overrideLogo?: string;
    };
    gameSplashScreen?: { startButtonText?: string };
  };
  settings?: { customSettings?: Record<string, CustomSetting> };
  gameFlow?: { labelToJumpOnScriptEnd?: string };
  transitions?: Record<string, { duration?: number; delay?: number }>;
  menuButtons?: Record<string, { text: string; cssClass?: string }>;
  /** The game's own text tags, by name. */
  textTags?: Record<string, TextTag>;
  hotkeys?: Record<string, string | false>;
  graphics?: { allowFullscreen?: boolean };
  input?: { showPromptsOnKeyboard?: boolean; showPromptsOnGamepad?: boolean; showBottomLegend?: boolean };
  scenes?: { gameSplashScene?: string; startMenuScene?: string; gameScene?: string };
  debugging?: { showScriptFinishedMessage?: boolean };
}

export interface Layout {
  backgrounds: { width: number; height: number };
  dialogBottomPadding: number | string;
  verticalLayoutThreshold: number;
  minTextWidth?: number;
  defaultFontSize: number;
  portraits: {
    width: number;
    height: number;
    offset?: Partial<Record<"landscape" | "portrait", { right?: number; bottom?: number }>>;
  };
}

export interface DialogPanel {
  /** The text mode that a game starts in. */
  mode?: string;
  /** The modes in the game's `text_modes/`. The build sets it. */
  ownModes?: string[];
  overlayMode: boolean;
  rightOffset: number;
  bottomOffset: number;
  width: number;
  height: number;
  animateText: boolean;
  /** Milliseconds a letter. */
  textSpeed: number;
  timeBetweenLines: number;
  historyLength: number;
  showChoiceOutcomes: boolean;
  allowHistoryToggling: boolean;
  hideDuringTransition?: boolean;
  showAfterScriptEnd?: boolean;
  showOldChoices?: boolean;
  lockSeenChoices?: boolean;
  allowSpacebarInChoices?: boolean;
}

export interface HudStat {
  name: string;
  icon?: string;
  startingValue: number;
  minValue?: number;
  maxValue?: number;
  decimals?: number;
  prefix?: string;
  suffix?: string;
  hideName?: boolean;
  formatting?: { style: "decimal" | "currency" | "percent" | "unit"; currency?: string; unit?: string };
}

export interface SavesConfig {
  mode: "manual" | "game-slots";
  slots: number;
  runOnReload?: string;
  /** Where a save resumes when its label no longer exists; `main` if absent. */
  recoveryLabel?: string;
  /** The new names of labels, by their old ones, for a save that cannot find a label by its lines. */
  renamedLabels?: Record<string, string>;
  renamedMaps?: Record<string, string>;
  /** Whether the player may step back. The build turns it on, except in narrat's layouts. */
  rollback?: boolean;
  disabled?: boolean;
  allowManualSave?: boolean;
  autosaveDisabledOnLabels?: string[];
  autosaveFeedback?: {
    enabled: boolean;
    /** Seconds. */
    duration: number;
    text?: string;
    backgroundImage?: string;
    foregroundImage?: string;
  };
}

export interface CustomSetting {
  type: "number" | "integer" | "boolean" | "string" | "choice";
  name: string;
  category?: string;
  defaultValue: string | number | boolean;
  description?: string;
  liveUpdate?: boolean;
  presentation?: "slider" | "checkbox" | "text" | "dropdown" | "cycle";
  step?: number;
  minValue?: number;
  maxValue?: number;
  choices?: { value: string | number; label: string }[];
}

export interface TextTag {
  /** The built-in opening tags that it stands for, such as `<shake><color red>`. */
  tags?: string;
  css?: Record<string, string | number>;
}
