import assert from "node:assert/strict";
import { findings, play } from "../../support/story.ts";

Deno.test("a faulty default is reported at its place", async () => {
  const cases = {
    "default": /^3:1 error bad-default: "default" needs a variable and its value/,
    "default a": /^3:9 error bad-default: The default of "a" needs a value/,
    "default $a 1": /^3:9 error bad-default: .* Did you mean "a"\?/,
    "default a[$b] 1": /^3:9 error bad-default: .* must be written out/,
    "default a..b 1": /^3:9 error syntax: "a..b" is not the name of a variable/,
    "default a new Array": /^3:15 error bad-default: A default takes one value/,
    "default data 1": /^3:9 error bad-default: "data" belongs to the engine/,
    "default config.a 1": /^3:9 error bad-default: "config" belongs to the engine/,
    'default a (text_field "Name?")': /^3:11 error bad-default: A default cannot use "text_field"/,
    "default a (+ 1 (random 1 6))": /^3:11 error bad-default: A default cannot use "random"/,
    "default a (run main)": /^3:11 error bad-default: A default cannot use "run"/,
    "default a (nwe Array)": /^3:12 error unknown-command/,
    'default a (json_parse (concat "{" "a"))': /^3:1 error bad-default: The default of "a" fails: /,
    'default a "open': /^3:11 error syntax: This string is never closed/,
    "default a 1\ndefault data.a 2": /^4:1 error duplicate-default: "data.a" has another default at .*main.narrat:3\./,
    "default a $b\ndefault b $a": /^3:1 error bad-default: The default of "a" depends on itself/,
    "default a (new Array)\ndefault a[0] 1": /^4:1 error bad-default: .* "a" is a list or a plain value/,
    "  set b 1\ndefault a $b": /^4:1 warning bad-default: The default of "a" reads "b", which has no default/,
    'default a 1\n  "More."': /^4:3 error indentation: A default takes no block/,
    "  default a 1": /^3:3 error bad-default: A default stands at the margin/,
    '  "%{$helth}"\ndefault health 1': /^3:4 warning unset-variable: .* Did you mean "health"\?/,
  };
  for (const [text, expected] of Object.entries(cases)) {
    const found = await findings(`main:\n  "Hi."\n${text}\n`);
    assert.equal(found.length, 1, `${text}: ${found.join("\n")}`);
    assert.match(found[0], expected);
  }
});

Deno.test("a label that only a default names can be reached", async () => {
  assert.deepEqual(await findings('default next town\nmain:\n  jump $next\ntown:\n  "Hi."\n'), []);
});

Deno.test("a game's own command named default stays a command", async () => {
  const { said } = await play(
    'default a 1\nmain:\n  create_macro default say it\n  default $a\nsay it:\n  "Got %{$it}."\n',
  );
  assert.deepEqual(said, ["Got 1."]);
});
