/** Adds the CSS of a part that is fetched late. It must be in the player's layer, so that a theme still wins. */
export function addStyles(css: string): HTMLStyleElement {
  return document.head.appendChild(Object.assign(document.createElement("style"), { textContent: css }));
}
