import type { ButtonHTMLAttributes, VNode } from "preact";
import { classes } from "../../../ui/classes.ts";

interface TabProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  isActive: boolean;
}

export function Tab({ isActive, children, ...attributes }: TabProps): VNode {
  return (
    <button
      type="button"
      {...attributes}
      class={classes("tab", isActive ? "tab-active" : "tab-inactive", attributes.class)}
    >
      <span class={classes("tab-title-container", isActive && "active")}>
        <span class="tab-title">{children}</span>
      </span>
    </button>
  );
}
