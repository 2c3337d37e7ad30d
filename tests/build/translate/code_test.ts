import assert from "node:assert/strict";
import { findings } from "../../support/story.ts";
import { inFrench, messagesOf, script } from "./support.ts";

const game = (code) => ({ ...script('main:\n  "Hi."\n'), "objects/sign/words.ts": code });

/** Each text of the code, after its line. */
async function textsIn(code) {
  const messages = (await messagesOf(game(code))).filter(({ context }) => context === "code");
  return messages.map(({ source, references }) => `${references[0].split(":")[1]} ${source}`);
}

Deno.test("a text in code is found after a call, a field or the mark, at the line of that", async () => {
  const code = String.raw`world
    .say(
      'It\'s\n\u00e9');
    game.openDialog("Hello, " + name); notify(${"`Ouch`"}, "no second");
    export default { dialog: "Field", other: "No" };
    class Sign { flavorText = "Class"; read(dialog = "Default") { this.dialog = "Set" as string; } }
    prompt(/* translate */ "Marked", known ? this.dialog : "Who?");`;
  assert.deepEqual(await textsIn(code), [
    "2 It's\né",
    "4 Hello, ",
    "4 Ouch",
    "5 Field",
    "6 Class",
    "6 Default",
    "6 Set",
    "7 Marked",
    "7 Who?",
  ]);
});

Deno.test("comments, strings, regular expressions and types hold no text to translate", async () => {
  const code = `// say("Line")
    /* dialog: "Block" */
    log('say("Quoted")', /say("Pattern")/, \`notify("Template") \${say("Inside")}\`, '/* translate */ "Mark"');
    type Sign = { dialog: "Type" };
    say(\`Hello, \${name}\`); essay("Longer name");`;
  assert.deepEqual(await textsIn(code), ["3 Inside"]);
});

Deno.test("a syntax error hides only the texts of its own line", async () => {
  assert.deepEqual(await textsIn('say("Before");\nlet = = 1;\nsay("After");'), ["1 Before", "3 After"]);
});

Deno.test("a text in an unusual spelling is found, and a translation that lacks it gets only a hint", async () => {
  const unusual =
    'a = { "dialog": "Key" }; say?.("Maybe"); let dialog: string = "Typed"; say(`5$ each`); say("\\x41h")';
  assert.deepEqual(await textsIn(unusual), ["1 Key", "1 Maybe", "1 Typed", "1 5$ each", "1 Ah"]);
  const translated = await inFrench(game(""), ({ source }) => source);
  const gaps = async (code) =>
    (await findings({ ...translated, ...game(code) })).map((line) => line.match(/\w+ missing-translation: \d/)?.[0]);
  assert.deepEqual(await gaps(unusual), ["hint missing-translation: 5"]);
  assert.deepEqual(await gaps(`${unusual}; say("Key")`), [
    "warning missing-translation: 1",
    "hint missing-translation: 4",
  ]);
});
