import type { Painter } from "./painter.ts";

export const crossfade: Painter = ({ from, to }) => (progress) => {
  from.style.opacity = `${1 - progress}`;
  to.style.opacity = `${progress}`;
};
