/** The ids and classes of narrat 2, 3 and 4 that the player lacks. A test keeps out any that it has. */

export interface LackingParts {
  /** What they belong to, in words that follow "narrat's". */
  subject: string;
  /** What a theme can aim at in their place. */
  instead?: string;
  names: string[];
}

export const LACKING_PARTS: readonly LackingParts[] = [
  {
    subject: "splash screens",
    instead: "the title menu #game-menu",
    names: [
      "#engine-splash-screen",
      "#engine-splash-header",
      "#engine-splash-title",
      "#engine-splash-logo",
      "#game-splash-screen",
      "#game-splash-screen-header",
      "#game-splash-title",
      ".splash-start-button",
    ],
  },
  {
    subject: "loading bar",
    names: ["#loading-bar", "#inner-loading-bar", "#loading-text"],
  },
  {
    subject: "buttons that quit the game",
    names: [".exit-button", ".quit-button"],
  },
  {
    subject: "text wrappers",
    instead: ".dialog-text",
    names: [".text-block", ".text-span"],
  },
  {
    subject: "dialogue panel",
    instead: ".dialog-box",
    names: [".dialog-box-cleared-disabled"],
  },
  {
    subject: "sign for auto play and skipping",
    names: [".auto-play-feedback-container", ".auto-play-feedback"],
  },
  {
    subject: "legend of controls",
    names: [".inputs-legend", ".legend-prompt", ".input-prompt-label", ".input-prompt-icon"],
  },
  {
    subject: "screen transitions",
    instead: ".viewport-layer",
    names: [".transition-holder"],
  },
  {
    subject: "tooltips",
    instead: "#floating-tooltip",
    names: [".tooltips-ui"],
  },
  {
    subject: "dialogs",
    instead: ".modal-container or .modal-body",
    names: ["#modals", ".main-menu-modal", ".quests-modal", ".skills-modal", ".inventory-modal"],
  },
  {
    subject: "tabs",
    instead: ".tab-title or .tab-content",
    names: [".tab-content__empty", ".sub-tab-content__empty"],
  },
  {
    subject: "tabs of the system menu",
    instead: ".system-menu",
    names: ["#tab-system-tab", "#tab-settings-tab"],
  },
  {
    subject: "save slots",
    instead: ".saves-section or .save-slot-number",
    names: [".saves-section-title", ".save-slot-number-container"],
  },
  {
    subject: "settings",
    instead: ".setting-item or .setting-label",
    names: [".setting-preview", ".setting-separator", ".font-picker-label"],
  },
  {
    subject: "sliders",
    instead: ".setting-slider",
    names: [".slider-widget-container", ".slider-button", ".slider-preview"],
  },
  {
    subject: "controls of settings",
    instead: ".nrt-input or .setting-item",
    names: [".cycle-button", ".cycle-prev", ".cycle-value", ".cycle-next", ".fonts-picker"],
  },
  {
    subject: "inventory",
    instead: ".item-display or .card",
    names: [".inventory-container"],
  },
  {
    subject: "quests",
    instead: ".card, .card-title or .quest-objectives-container",
    names: [".quests-container"],
  },
];
