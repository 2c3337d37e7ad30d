import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { listFiles } from "../../../src/build/source/layout/files.ts";
import { Game } from "../../../src/engine/game.ts";
import { advance, newGame, submitText } from "../../../src/engine/inputs.ts";
import { pick } from "../../../src/engine/pick.ts";
import { loadSave } from "../../../src/engine/save/load.ts";
import { createSave } from "../../../src/engine/save/mod.ts";
import { changeSetting } from "../../../src/engine/settings.ts";
import { INTERFACE_TEXTS } from "../../../src/player/features/language/texts.ts";
import { PROJECT } from "../../support/files.ts";
import { compileStory, play, reload, startGame } from "../../support/story.ts";
import { inFrench, script } from "./support.ts";

const speak = (game: Game, language: string) => game.act(changeSetting, "language", language);
const history = (game: Game) => game.state.log.map(({ text }) => text);
const options = ({ state: { pause } }: Game) => pause?.kind === "choice" ? pause.options.map(({ text }) => text) : [];

Deno.test("a switch rewords the history and the options with the values of their time, and runs nothing", async () => {
  const files = await inFrench({
    ...script(`
      main:
        set coins 1
        "You have %{coins}."
        add coins 5
        add_item bread 2
        choice:
          "Right."
          "Right.":
            "Paid %{coins}."
    `),
    "config/items.yaml": "items: { bread: { name: Bread, description: Warm } }",
    "config/common.yaml": "notifications: { alsoPrintInDialogue: true }\ndialogPanel: { showOldChoices: true }",
  }, {
    "You have %{coins}.": "Tu as %{coins}.",
    "Right.": ["Bon.", "À droite."],
    "Bread": "Pain",
    "Received item: %{name} × %{number}": "%{number} × %{name} en plus",
  });
  const { game, effects } = await startGame(files);
  await game.act(advance);
  const [english, count] = [history(game), effects.length];
  await speak(game, "fr");
  assert.deepEqual([history(game), options(game)], [["Tu as 1.", "2 × Pain en plus", "Bon."], ["À droite."]]);
  assert.deepEqual([game.state.data.coins, effects.length], [6, count]);
  await game.act(pick, 0);
  const loaded = await reload(game);
  await speak(loaded, "en");
  assert.deepEqual(history(loaded), [...english, "Right.", "Paid 6."]);
  assert.deepEqual([game.state.log[2].oldChoices, loaded.state.log[2].oldChoices], [["À droite."], ["Right."]]);
});

Deno.test("values are translated where they are shown, but never for the script, nor what was typed", async () => {
  const files = await inFrench(
    script(`
      main:
        set rank "Knight"
        set hail "Hail, %{rank}!"
        narrate $hail
        narrate (concat "You are a " $rank)
        if (&& (== $rank "Knight") (== $hail "Hail, Knight!")):
          set name (text_field "Name?")
          "I am %{name}"
    `),
    {
      "Knight": "Chevalier",
      "Hail, %{rank}!": "Salut, %{rank} !",
      "You are a ": "Tu es un ",
      "I am %{name}": "Moi, %{name}",
    },
  );
  const { game } = await startGame(files);
  await speak(game, "fr");
  await game.act(advance);
  await game.act(advance);
  assert.deepEqual(history(game), ["Salut, Chevalier !", "Tu es un Chevalier", "Name?"]);
  await game.act(submitText, "Knight");
  assert.equal(history(game).at(-1), "Moi, Knight");
  assert.deepEqual(game.state.data, { rank: "Knight", hail: "Hail, Knight!", name: "Knight" });
});

Deno.test("a file that is behind the script shows the original of a reworded line, and follows a moved one", async () => {
  const files = await inFrench(script('main:\n  "It is shut."\n  "Go."\n'), { "It is shut.": "Fermé.", "Go.": "Va." });
  const edited = script('main:\n  set_setting language fr\n  "It is not shut."\n  jump on\non:\n  "Go."\n');
  assert.deepEqual((await play({ ...files, ...edited })).said, ["It is not shut.", "Va."]);
});

Deno.test("each template has its own translation, in the boxes of the original", async () => {
  const map = 'player: { sprite: 0, position: [1, 0] }\nmap: "a.b"\ntemplates:\n';
  const files = await inFrench({
    ...script("main:\n  set_setting language fr\n  enter_map yard\n"),
    "maps/yard.map.yaml": `${map}  a: { sprite: 1, dialog: "A bat.|Oh." }\n  b: { sprite: 1, dialog: "A bat.|Oh." }`,
  }, { "A bat.|Oh.": ["Une batte.|Ah.", "Une chauve-souris.|Ah.|Bon."] });
  const { said } = await play(files, [{ press: "LEFT" }, { press: "RIGHT" }]);
  assert.deepEqual(said.slice(0, 3), ["Une batte.", "Ah.", "Une chauve-souris."]);
  assert.match(said[3], /^Ah\.\s*(<br>)?Bon\.$/);
});

Deno.test("narrat's strings switch in mid-line", async () => {
  const { game } = await startGame({
    "src/strings/strings_en.yaml": 'translation: { hi: "Hello %{data.n}" }',
    "src/strings/strings_fr.yaml": 'translation: { hi: "Salut %{data.n}" }',
    "src/scripts/main.narrat": 'main:\n  set data.n 1\n  "hi"\n  set data.n 2\n  "hi"\n',
  });
  await game.act(advance);
  await speak(game, "fr");
  assert.deepEqual(history(game), ["Salut 1", "Salut 2"]);
});

Deno.test("a long story loads only its opening, in the chosen language only", async () => {
  const label = (at: number) =>
    `${at ? `part${at}` : "main"}:\n  "${at} ${"words ".repeat(4000)}"\n  jump part${at + 1}\n`;
  const long = script(`${Array.from({ length: 12 }, (_, at) => label(at)).join("")}part12:\n  "End."\n`);
  const files = await inFrench(long, ({ source }) => `fr ${source}`);
  const story = await compileStory({ ...files, "locales/de.po": files["locales/fr.po"] });
  const loaded: string[] = [];
  const game = new Game({ ...story, load: (key) => (loaded.push(key), story.load(key)) }, {
    now: () => 0,
    effect() {},
  });
  game.profile.settings.language = "fr";
  await game.act(newGame, 1);
  assert.deepEqual(loaded.sort(), ["script:0", "strings:fr", "strings:fr:0"]);
  for (let line = 0; line < 12; line++) await game.act(advance);
  assert.ok(history(game).every((text) => text.startsWith("fr ")));
  await speak(game, "en");
  game.profile.settings.language = "fr";
  assert.deepEqual(history(await reload(game)), history(game).map((text) => `fr ${text}`));
});

Deno.test("checks, seen options and equal names of two things all hold across a switch", async () => {
  const files = await inFrench({
    ...script(`
      main:
        choice:
          "Now?"
          "Wait":
            jump main
          roll lamp light 2 "Try":
            success:
              "Lit."
            failure:
              "Dark."
    `),
    "config/items.yaml": "items: { lamp: { name: Light, description: Brass } }",
    "config/skills.yaml": "skills: { light: { name: Light, description: Nimble, startingLevel: 0 } }",
  }, { Light: ["Lampe", "Léger"], Wait: "Attendre" });
  const { game } = await startGame(files);
  await game.act(pick, 0);
  await speak(game, "fr");
  const [wait, roll] = game.state.pause?.kind === "choice" ? game.state.pause.options : [];
  assert.deepEqual([wait.text, wait.seen, roll.check?.skill], ["Attendre", true, "Léger"]);
  assert.equal(game.text("Light", "items.lamp"), "Lampe");
});

Deno.test("a save whose wording would rewrite another field is refused", async () => {
  const { game } = await startGame(await inFrench(script('main:\n  "One."\n'), {}));
  game.state.log[0].wording!.fields.serial = ["x"];
  assert.throws(() => loadSave(game, createSave(game)), /damaged/);
});

Deno.test("every texts.ts of the player can be translated", async () => {
  const folder = join(PROJECT, "src/player");
  const files = listFiles(folder).filter((path) => /(^|\/)texts\.ts$/.test(path) && !/^dev\/|language\//.test(path));
  assert.ok(files.length > 5);
  for (const path of files) {
    const tables = Object.values(await import(pathToFileURL(join(folder, path)).href));
    assert.ok(tables.some((table) => Object.values<unknown>(INTERFACE_TEXTS).includes(table)), path);
  }
});
