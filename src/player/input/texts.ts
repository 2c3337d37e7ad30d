/** The texts of the legend and of the letter grid. */
export const INPUT_TEXTS = {
  continue: "Confirm",
  cancel: "Back",
  viewportSelect: "Next button",
  nextTab: "Next tab",
  subNextTab: "Next section",
  shift: "Capitals",
  space: "Space",
  erase: "Erase",
};
