/** Adds CSS that is not in the player's style sheet. It must be in the player's layer, so that a theme still wins. */
export function addStyles(css: string): CSSStyleSheet {
  // A style element would need `unsafe-inline` in a content security policy.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets.push(sheet);
  return sheet;
}
