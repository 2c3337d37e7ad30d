import type { ButtonHTMLAttributes, ComponentChildren, VNode } from "preact";
import { classes } from "./classes.ts";

interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  text: ComponentChildren;
  press?(): unknown;
}

/** A button with the classes that narrat's themes expect, and their place for the prompt of its key. */
export function Button({ text, press, ...attributes }: ButtonProps): VNode {
  return (
    <button type="button" {...attributes} class={classes("nrt-button button", attributes.class)} onClick={press}>
      {text}
      <span class="input-prompt-container" />
    </button>
  );
}
