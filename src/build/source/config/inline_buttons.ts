import { isMapping, type Mapping, own, type Reading } from "../data/origins.ts";

/** Moves the buttons that were written inside screens to the `buttons` section, and leaves their ids behind. */
export function liftInlineButtons(sections: Mapping, { origins, report }: Reading): void {
  const buttons = origins.mapping(origins.mapping(sections, "buttons"), "buttons");
  const screens = origins.mapping(origins.mapping(sections, "screens"), "screens");
  // One that replaces a button of the `buttons` section is no fault: narrat's template does so.
  const lifted = new Map<string, Mapping>();
  for (const [name, screen] of Object.entries(screens)) {
    const list = own(screen, "buttons");
    if (!Array.isArray(list)) continue;
    for (const [index, button] of list.entries()) {
      const place = origins.placeOf(list, index);
      if (!isMapping(button) || !place) continue;
      // Only scripts need the id.
      const id = String(button.id ?? `${name}_${index + 1}`);
      const earlier = lifted.get(id);
      if (earlier && JSON.stringify(earlier) !== JSON.stringify(button)) {
        report.warn(place.value, "duplicate-button", `There is another button "${id}", and this one replaces it.`);
      }
      lifted.set(id, button);
      origins.set(buttons, id, button, place);
      origins.set(list, index, id, origins.placeOf(button, "id"));
    }
  }
}
