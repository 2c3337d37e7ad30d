import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { languageCodeOf } from "../../../src/build/source/layout/find_locales.ts";
import { storykiln } from "../../support/cli.ts";
import { tempFolder } from "../../support/files.ts";
import { findings } from "../../support/story.ts";
import { inFrench, messagesOf, script } from "./support.ts";

Deno.test("translate updates the locale's file, leaves a broken one alone, and refuses a path", async () => {
  using folder = tempFolder({ ...script('main:\n  "One."\n'), "locales/pt_BR.po": 'msgid "One."\nmsgstr "Um."\n' });
  const file = join(folder.path, "locales/pt_BR.po");
  const run = (locale: string) => storykiln(["translate", locale, folder.path]);
  assert.match((await run("pt-br")).stdout, /pt_BR.po: 1 translated, 0 fuzzy, \d+ missing, 0 obsolete/);
  assert.match(readFileSync(file, "utf8"), /msgctxt "main \w{5}"\nmsgid "One."\nmsgstr "Um."/);
  writeFileSync(file, 'msgid "One."\nmsgstr "Um.');
  const [broken, path] = await Promise.all([run("pt-BR"), run("../fr")]);
  assert.deepEqual([broken.code, path.code, readFileSync(file, "utf8")], [1, 2, 'msgid "One."\nmsgstr "Um.']);
  assert.match(broken.stderr, /pt_BR.po:2:1/);
});

Deno.test("a locale is the code of a language that exists, or of one's own", () => {
  assert.deepEqual(["fr", "pt_br", "zh-hans", "qaa"].map(languageCodeOf), ["fr", "pt-BR", "zh-Hans", "qaa"]);
  for (const bad of ["", "french", "zz", "fr.po", "fr/..", "fr-", "fr\n"]) assert.equal(languageCodeOf(bad), undefined);
});

Deno.test("all that a player reads is extracted with its speaker and place, and no name or operand is", async () => {
  const messages = await messagesOf({
    ...script(`
      main:
        set mood "In a huff"
        set door open_door
        choice:
          talk cat idle "Well?"
          "Knock" if (== $mood "Not shown"):
            notify "Ouch"
        narrate (? (== $door "shut") "Shut." (concat "Open, " $mood))
        enter_map yard
    `),
    "config/characters.yaml": "characters:\n  cat: { name: Tibbs }",
    "maps/yard.map.yaml":
      'player: { sprite: 0, position: [0, 0] }\ntemplates:\n  c: { sprite: 1, dialog: "A cat.", end: Bye }\nmap: ".c"',
    "objects/sign/words.ts": '\nexport const word = /* translate */ "Keep \\"out\\"";',
  });
  const listed = messages.filter(({ context }) =>
    !/^(interface|config$|config:characters.(player|game))/.test(context)
  );
  assert.deepEqual(listed.map(({ source, notes, references }) => `${source} | ${notes[0]} | ${references}`), [
    "Well? | Speaker: Tibbs (cat) | scripts/main.narrat:5",
    "Knock | Option of a choice | scripts/main.narrat:6",
    "Ouch | Notification | scripts/main.narrat:7",
    "Shut. | Narration | scripts/main.narrat:8",
    "Open,  | Narration | scripts/main.narrat:8",
    "In a huff | A value of the script, translated wherever it is shown | scripts/main.narrat:2",
    'A cat. | Dialog of "c" | maps/yard.map.yaml:3',
    'Bye | Ending of "c" | maps/yard.map.yaml:3',
    'Keep "out" | Said by code | objects/sign/words.ts:2',
    "Tibbs | Character: characters.cat.name | config/characters.yaml:2",
  ]);
});

Deno.test("check sums up the gaps, and names the line of each changed placeholder and broken tag", async () => {
  const lines = ["I am %{$name}.", "<wave>Hi</wave>", "Old words.", "A.", "B.", "C.", "D."];
  const source = (texts: string[]) => script(`main:\n  set name 1\n${texts.map((text) => `  "${text}"\n`).join("")}`);
  const words: Record<string, string> = { [lines[0]]: "Je suis %{$nom}.", [lines[1]]: "<wave>Salut</wave></shake>" };
  const files = await inFrench(
    source(lines),
    ({ source }) => words[source] ?? (/^[A-D]\.$/.test(source) ? "" : source),
  );
  const lineOf = (text: string) => String(files["locales/fr.po"]).split("\n").indexOf(`msgid "${text}"`) + 2;
  const found = await findings({ ...files, ...source(lines.with(2, "Older words.")) });
  assert.match(found[2], /marks as fuzzy, and take the mark off\.$/);
  assert.deepEqual(found.map((finding) => finding.replace(/ Players get.*/, "")), [
    `locales/fr.po:${
      lineOf(lines[0])
    }:1 warning translation-placeholder: The translation lacks %{$name}, and has %{$nom}, which the original lacks. The original is shown.`,
    `locales/fr.po:${lineOf(lines[1])}:1 warning tag-nesting: "</shake>" closes nothing.`,
    `locales/fr.po:${
      lineOf(lines[2])
    }:1 warning fuzzy-translation: 1 text has a fuzzy or outdated translation: "Older words.".`,
    `locales/fr.po:${
      lineOf("A.")
    }:1 warning missing-translation: 4 texts have no translation: "A.", "B.", "C." and 1 more.`,
  ]);
});

Deno.test("an interface text that a translation lacks, or has in older words, is only a hint", async () => {
  const files = await inFrench(script('main:\n  "One."\n'), ({ source }) => source);
  const older = String(files["locales/fr.po"])
    .replace(/msgctxt "interface:player.skipLine"\n.*\n.*\n/, "")
    .replace('msgid "One moment…"', 'msgid "Just one moment…"');
  const found = await findings({ ...files, "locales/fr.po": older }, "strict");
  assert.deepEqual(found.map((finding) => finding.replace(/^\S+ | Players get.*/g, "")).sort(), [
    'hint fuzzy-translation: 1 text of the interface has a fuzzy or outdated translation: "One moment…".',
    'hint missing-translation: 1 text of the interface has no translation: "Skip this line".',
  ]);
});

Deno.test("play takes a locale, and names the languages if the game lacks it", async () => {
  using folder = tempFolder(await inFrench(script('main:\n  "One."\n'), { "One.": "Un." }));
  const play = (locale: string) => storykiln(["play", folder.path, "--json", "--locale", locale]);
  const [french, german] = await Promise.all([play("FR"), play("de")]);
  assert.match(french.stdout, /"say":"Un\."/);
  assert.equal(german.code, 2);
  assert.match(german.stderr, /no language "de". Its languages are en, fr\./);
});
