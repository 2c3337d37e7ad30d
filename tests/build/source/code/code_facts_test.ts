import assert from "node:assert/strict";
import { joinFacts, readCode } from "../../../../src/build/source/code/code_facts.ts";
import { PROJECT } from "../../../support/files.ts";

const read = (text, kind) => [...readCode(text)[kind]];

Deno.test("strings are read as they run, and comments and regular expressions hold none", () => {
  const code = String.raw`
    // "in a comment"
    const quote = /"[/'"]no"/g, half = a / 2 + "one" / b; /* 'nor here' */
    say("two // words", 'it\'s', "\x41\u{1F600}");`;
  assert.deepEqual(read(code, "strings"), ["one", "two // words", "it's", "A😀"]);
});

Deno.test("a template is one string, and its substitutions are code", () => {
  assert.deepEqual(read("`img/${pick('a', `b${1}`)}\\u002epng`", "strings"), ["img/${}.png", "a", "b${}"]);
});

Deno.test("JSX gives its attributes and its text", () => {
  const code = `export default () => <a href="x&amp;y.png">\n  Don't go {world.name}\n</a>;`;
  assert.deepEqual(read(code, "strings"), ["x&y.png", "Don't go"]);
  assert.deepEqual(read(code, "names"), ["a", "href", "name", "world"]);
});

Deno.test("TypeScript is read, with casts that look like tags", () => {
  const code = `enum E { A = "a" }\n@mark class B<T> { accessor #c = <string> f<T>("b") satisfies string }`;
  assert.deepEqual(read(code, "strings"), ["a", "b"]);
});

Deno.test("names, used properties and called methods are told apart", () => {
  const code = `const { turn, x: left } = game; a.split; b?.slice(1); c["trim"](); replace("d.exec()"); ({ "e": f });`;
  assert.deepEqual(read(code, "calledMethods"), ["slice", "trim"]);
  assert.deepEqual(read(code, "usedProperties"), ["turn", "x", "split", "slice", "trim"]);
  assert.equal(read(code, "names").sort().join(" "), "a b c e f game left replace slice split trim turn x");
});

Deno.test("a sum of very many strings is read", () => {
  const parts = Array.from({ length: 20_000 }, (_, index) => `"s${index}"`);
  assert.ok(readCode(parts.join("+")).strings.has("s19999"));
});

Deno.test("code that does not parse is assumed to use all of its words", () => {
  for (const code of ["a.split( ] 'b.png'", `${"(".repeat(50_000)} a.split( 'b.png'`]) {
    const { strings, calledMethods } = readCode(code);
    assert.ok(calledMethods.has("split") && strings.has(code));
  }
});

Deno.test("the facts of several pieces are joined", () => {
  assert.deepEqual([...joinFacts(readCode("a('x')"), readCode(""), readCode("b('y')")).strings], ["x", "y"]);
});

Deno.test("Deno knows that it must download the parser, and does not load it at the start", () => {
  const args = ["info", "--json", "src/build/source/javascript/parse.ts"];
  const { stdout } = new Deno.Command(Deno.execPath(), { args, cwd: PROJECT }).outputSync();
  const { modules } = JSON.parse(new TextDecoder().decode(stdout));
  const { dependencies } = modules.find(({ specifier }) => specifier.endsWith("/javascript/parse.ts"));
  const { code, isDynamic } = dependencies.find(({ specifier }) => specifier === "@babel/parser");
  assert.ok(code && isDynamic);
});
