/** The examples of a page are the files of one game. Here is what each page takes for granted around them. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { room } from "../build/wren/world/support.ts";
import { type Files, PROJECT } from "../support/files.ts";
import { object, png, SHEET } from "../support/maps.ts";
import { HELLO } from "../support/site.ts";
import { blocksOf, example } from "./manual.ts";

const main = (lines: string[], rest = "") => ({
  "scripts/main.narrat": `main:\n${lines.map((line) => `  ${line}\n`).join("")}${rest}`,
});

const inPublic = (names: string, content: string | Uint8Array = SHEET) =>
  Object.fromEntries(names.split(" ").map((name) => [`public/${name}`, content]));

const fromTemplate = (...paths: string[]) =>
  Object.fromEntries(paths.map((path) => [path, readFileSync(join(PROJECT, "templates/tiled", path))]));

const GUARD = { "config/characters.yaml": "characters: { guard: { sprites: { idle: a.png } } }", ...inPublic("a.png") };
const SLIME = 'type="Game/Slime::Slime"';

const GIVEN: Record<string, Files> = {
  "docs/audio_and_pages.md": {
    ...inPublic("audio/calm.ogg audio/calm.mp3 audio/rain.mp3 audio/click.mp3", "sound"),
    ...inPublic("site.css", "main { margin: auto }"),
    "config/characters.yaml": "characters: { ada: { name: Ada } }",
    "scripts/two.narrat": 'chapter_two:\n  "Two."',
  },
  "docs/config.md": { ...main(['talk ada idle "Hello."']), ...inPublic("img/ada.png") },
  "docs/lume.md": { ...main(["enter_map room"]), "maps/room.tmx": room([]), "maps/sheet.png": SHEET },
  "docs/maps.md": {
    ...main(
      [
        "choice:",
        '  "Where?"',
        ...["garden", "vault", "maze"].flatMap((map) => [`  "${map}":`, `    enter_map ${map}`]),
      ],
      'meet_cat id:\n  "Mrrp."',
    ),
    ...fromTemplate("maps/tiles.tsx", "maps/tiles.png", "maps/rules/hedges.tmx", "maps/rules/flowers.tmx"),
  },
  "docs/objects.md": {
    ...GUARD,
    ...main(["enter_map yard"], 'break_jar id:\n  "Crash."'),
    "maps/sheet.png": SHEET,
    "maps/yard.tmx": room([
      object(2, 1, 2, 'type="jar"'),
      object(3, 5, 3, 'type="gate" name="gate"'),
      object(4, 2, 1, 'type="npc" gid="3"', { conversation: "guard_wakes" }),
      object(5, 3, 3, SLIME),
    ]),
    "objects/jar/jar.png": SHEET,
    "objects/gate/gate.png": await png(160, 16, () => [90, 60, 30]),
  },
  "docs/publishing.md": { ...HELLO, ...inPublic("icon.png press/cover.png img/a/gate_old.png") },
  "docs/saves.md": {
    "maps/mine.map.yaml": "player: { sprite: 0, position: [0, 0] }\nmap: ..",
    "scripts/village.narrat": 'village:\n  "Home."',
  },
  "docs/scripts.md": {
    ...GUARD,
    "config/skills.yaml": "skills: { agility: { name: Agility } }",
    "config/choices.yaml": "choicePrompts: { danger: { cssClass: danger } }",
  },
  "docs/stage.md": {
    ...main(["run gate", "run street", "text_mode letter", '"<shout>Dear Ada,</shout> <glow teal>come.</glow>"']),
    ...inPublic("gate.png ada.png ada_happy.png iris.png water.png rain.png hall.png door.png key.png"),
    ...inPublic("storm.webm", "video"),
  },
  "docs/tools.md": { "scripts/main.narrat": example("README.md", "scripts/main.narrat") },
  "docs/wren.md": {
    ...main(["enter_map room"], 'squashed:\n  "%{data.slimes}"'),
    "maps/sheet.png": SHEET,
    "maps/room.tmx": room([object(2, 3, 1, SLIME, { speed: -40 })]),
  },
};

export function gameOf(page: string): Files {
  const examples = blocksOf(page).flatMap(({ path }) => path ? [[path, example(page, path)]] : []);
  return { ...GIVEN[page], ...Object.fromEntries(examples) };
}
