/** The narrat that a game in one of narrat's layouts was written for. Its theme expects that version's page. */
export interface NarratVersion {
  major: number;
  /**
   * The id of the element that its themes start from: `app` before 3.3.8, and `narrat-app` before 3.9.5. Those versions
   * keep their variables on `:root`, and have no `nrt-` before their class names.
   */
  root: "app" | "narrat-app" | "narrat";
  /** Whether a background covers its screen. Later versions draw it at its own size, from the top left corner. */
  coversScreens: boolean;
  /** Whether a sprite is placed by its middle, as before 2.10, rather than by its corner. */
  centresSprites: boolean;
  /** Whether buttons have the colours of `--light-gradient`, as before 2.12, rather than those of a tile. */
  hasBrightButtons: boolean;
}
