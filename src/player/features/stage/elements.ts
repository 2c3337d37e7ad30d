export function addBox(parent: Element, name: string): HTMLElement {
  const box = parent.appendChild(document.createElement("div"));
  box.className = `stage-${name}`;
  return box;
}

export function setAttributes(element: Element, attributes: Record<string, string | number>): void {
  for (const name in attributes) element.setAttribute(name, `${attributes[name]}`);
}

let filterCount = 0;

/** An SVG filter the size of what it is applied to. `markup` is never an author's text. `css` names the filter. */
export function addFilter(parent: Element, markup: string): { css: string; steps: SVGElement[] } {
  const id = `stage-filter-${filterCount++}`;
  parent.insertAdjacentHTML(
    "beforeend",
    `<svg><filter id=${id} x=0 y=0 width=1 height=1 color-interpolation-filters=sRGB>${markup}</filter></svg>`,
  );
  return { css: `url(#${id})`, steps: [...parent.querySelectorAll<SVGElement>(`#${id} *`)] };
}
