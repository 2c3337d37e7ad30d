/** Moves a slider, a number or a list by one step, as its own arrow keys would. False for any other element. */
export function adjust(field: Element | null, step: number): boolean {
  if (field instanceof HTMLSelectElement) {
    field.selectedIndex = (field.selectedIndex + step + field.length) % field.length;
  } else if (field instanceof HTMLInputElement && /range|number/.test(field.type)) {
    field.stepUp(field.dir === "rtl" ? -step : step);
  } else return false;
  announceEdit(field);
  return true;
}

/** Tells a field's listeners of a value that was set by code. */
export function announceEdit(field: Element): void {
  for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
}
