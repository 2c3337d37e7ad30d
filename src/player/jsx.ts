/** What the build turns the player's JSX into. */
export { Fragment as storykilnFragment, h as storykilnElement } from "preact";
