/** A small game that uses every system, for the tests of input and themes. */
import type { Page } from "playwright-core";
import type { Files } from "../../support/files.ts";
import { PICTURE } from "./support.ts";

const SCRIPT = `main:
  add_item tea 2
  add_item key 1
  start_quest brew
  unlock_achievement first
  talk ada idle "Hello."
  set data.name (text_field "Name?")
  roll look wit 0
  choice:
    think ada idle "Well, %{$data.name}?"
    "Stay":
      "Stayed."
    "Go":
      "Went."
  set data.s (create_sprite a.svg 400 300)
  set data.s.name Cat
  set data.s.onClick cat
door:
  "A door."
cat:
  "A cat."
sip:
  "Warm."
`;

/** `common` holds more lines for that section. */
export function everySystem(common = ""): Files {
  return {
    "scripts/main.narrat": SCRIPT,
    "config/common.yaml": `gameTitle: Tea\nhudStats: {gold: {name: Gold, startingValue: 1}}\n${common}`,
    "config/characters.yaml": "config: {imagesPath: ''}\ncharacters: {ada: {name: Ada, sprites: {idle: a.svg}}}",
    "config/screens.yaml": `screens: {default: {background: a.svg, buttons: [
      {id: door, enabled: true, text: Door, action: door, position: {left: 20, top: 300, width: 200, height: 100}}]}}`,
    "config/items.yaml": `categories: [{id: food, title: Food}, {id: tools, title: Tools}]\nitems:
      key: {name: Key, description: Rusty, category: tools, icon: a.svg}
      tea: {name: Tea, description: Hot, category: food, tag: free, onUse: {action: run, label: sip}}`,
    "config/quests.yaml": "quests: {brew: {title: Brew, description: Do it, objectives: {a: {description: Boil}}}}",
    "config/skills.yaml": `skills:
      wit: {name: Wit, description: Sharp, startingLevel: 1}
      luck: {name: Luck, description: Unseen, startingLevel: 0, hidden: true}`,
    "config/achievements.yaml": `achievements:
      first: {name: First, description: Began, icon: a.svg, lockedIcon: lock.svg}
      later: {name: Later, description: Go on, icon: a.svg, lockedIcon: lock.svg}
      last: {name: Last, description: Ended, secret: true}
      never: {name: Never, description: Unseen, hidden: true}`,
    "public/a.svg": PICTURE,
    "public/lock.svg": PICTURE,
  };
}

export function tab(page: Page, name: string) {
  return page.getByRole("tab", { name });
}

export async function expectFocus(page: Page, selector: string): Promise<void> {
  await page.locator(selector).and(page.locator(":focus")).waitFor();
}
