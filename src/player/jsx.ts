/** What the build turns the player's JSX into. Calls of `h` are shorter than those of the automatic runtime. */
export { Fragment as storykilnFragment, h as storykilnElement } from "preact";
