/** Nothing in the result loads or runs. `style` arrives as `_style`, since a content security policy would report it. */
export function parseHtml(html: string): DocumentFragment {
  const template = document.createElement("template");
  template.innerHTML = html.replace(/(<[^<>]*\s)(style=)/gi, "$1_$2");
  return template.content;
}
