import assert from "node:assert/strict";
import { MAX_DEPTH, MAX_FAULTS } from "../../../src/build/wren/cursor.ts";
import { MAX_MODULE_BYTES } from "../../../src/build/wren/mod.ts";
import { printed, run } from "./support.ts";

Deno.test("one run reports every syntax error once, with its line and column", () => {
  const source = [
    "var a = (1 +",
    "  * 2)",
    "class B {",
    "  var size",
    "  one { return 1 }",
    "  two() {",
    '    System.print("50%");',
    "  }",
    "}",
    "System.print(a, B)",
    "break",
  ];
  assert.deepEqual(run(source.join("\n")).faults.sort(), [
    'main.wren:11:1 syntax: "break" can only be used in a loop.',
    'main.wren:2:3 syntax: Expected a value, but found "*".',
    'main.wren:4:3 syntax: Expected the name of a method, but found "var". A field needs no declaration: assign to it in a method.',
    'main.wren:5:9 syntax: Expected a value, but found "return". A block on one line holds only a value, so start a new line after the "{".',
    'main.wren:7:21 syntax: Expected "(" after "%". For a percent sign, write "\\%".',
    'main.wren:7:24 syntax: Wren has no use for the character ";" here. A statement ends with its line.',
  ]);
});

Deno.test("unknown modules, classes and variables get a suggestion, and nothing runs", () => {
  const source = [
    'import "Levls/Menu" for Start',
    'import "Levels/Menu" for Mneu',
    "System.print(early)",
    "var early = Strng",
    "for (item in []) itme",
    "Random.new()",
  ];
  const { faults, output } = run(source.join("\n"), { "Levels/Menu.wren": "class Menu {}" });
  assert.equal(output, "");
  assert.deepEqual(faults.sort(), [
    'main.wren:1:8 unknown-module: There is no module "Levls/Menu". Did you mean "Levels/Menu"?',
    'main.wren:2:26 unknown-class: The module "Levels/Menu" does not define "Mneu". Did you mean "Menu"?',
    'main.wren:3:14 unknown-variable: "early" is used before line 4 defines it.',
    'main.wren:4:13 unknown-class: There is no class or variable "Strng". Did you mean "String"?',
    'main.wren:5:18 unknown-variable: There is no variable "itme". Did you mean "item"?',
    'main.wren:6:1 unknown-class: There is no class or variable "Random". Add: import "random" for Random',
  ]);
});

Deno.test("fibers, foreign and meta are refused by name", () => {
  const source = 'Fiber.new {}\nFiber.yield()\nforeign class A {\n  foreign static b(c)\n}\nimport "meta" for Meta';
  assert.deepEqual(run(source).faults.map((fault) => fault.split(" is not supported")[0]), [
    'main.wren:1:1 unsupported: "Fiber.new"',
    'main.wren:2:1 unsupported: "Fiber.yield"',
    'main.wren:3:1 unsupported: "foreign"',
    'main.wren:4:3 unsupported: "foreign"',
    'main.wren:6:8 unsupported: The module "meta"',
  ]);
});

Deno.test("a run-time error names its file and line, and the calls that led there", () => {
  const files = { "lib/pot.wren": 'class Pot {\n  static drop() {\n    Fiber.abort("Cassé.")\n  }\n}' };
  const { output, error } = run('import "lib/pot" for Pot\nSystem.print(1)\n[1].each {|n|\n  Pot.drop()\n}', files);
  assert.equal(output, "1\n");
  assert.equal(error?.message, "lib/pot.wren:3: Cassé.");
  assert.deepEqual(error.trace.map(({ file, line }) => `${file}:${line}`), [
    "lib/pot.wren:3",
    "main.wren:4",
    "main.wren:3",
  ]);
});

Deno.test("run-time errors have Wren's messages", () => {
  const cases = {
    "null.size": "Null does not implement 'size'.",
    "List.make(1, 2)": "List metaclass does not implement 'make(_,_)'.",
    '1 + "a"': "Right operand must be a number.",
    '"a" + 1': "Right operand must be a string.",
    "[1][1]": "Subscript out of bounds.",
    "[1][0.5]": "Subscript must be an integer.",
    "var m = {[]: 1}": "Key must be a value type.",
    "Fn.new {|a| a }.call()": "Function expects more arguments.",
    "for (i in 3) i": "Num does not implement 'iterate(_)'.",
    "class A is List {}": "Class 'A' cannot inherit from built-in class 'List'.",
    "class A { static a { a } }\nA.a": "Stack overflow.",
    "var l = []\nl.add(l).toString": "Stack overflow.",
    "List.filled(1e12, 0)": "Out of memory.",
  };
  for (const [source, reason] of Object.entries(cases)) assert.equal(run(source).error?.reason, reason, source);
});

Deno.test("code nests nearly to the limit, and past it is refused once", () => {
  const shapes = [
    (n: number) => `${"[".repeat(n)}1${"]".repeat(n)}`,
    (n: number) => `1${" + 1".repeat(n)}`,
    (n: number) => `1${" && 1".repeat(n)}`,
    (n: number) => `${"Fn.new {".repeat(n / 2)}1${"}".repeat(n / 2)}`,
    (n: number) => `${'"%('.repeat(n)}1${')"'.repeat(n)}`,
    (n: number) => `${"if (false) 1 else ".repeat(n)}1`,
    (n: number) => `${"class A {\na {\n".repeat(n)}${"}\n}\n".repeat(n)}`,
  ];
  for (const shape of shapes) {
    assert.deepEqual(printed(`${shape(MAX_DEPTH - 10)}\nSystem.print(1)`), ["1"]);
    assert.deepEqual(run(shape(5000)).diagnostics.map(({ code }) => code), ["too-deep"]);
  }
});

Deno.test("a file that is too large or too faulty gets a short answer", () => {
  assert.deepEqual(run(" ".repeat(MAX_MODULE_BYTES + 1)).diagnostics.map(({ code }) => code), ["too-large"]);
  for (const line of [")\n", "@\n", "nope\n"]) assert.equal(run(line.repeat(5000)).faults.length, MAX_FAULTS);
});

Deno.test("a habit from another language gets one error that says what to write", () => {
  const cases = {
    "var a\na += 2": /no "\+="/,
    "var a\na++": /no "\+\+"/,
    "class A { a { new List() } }": /Write List.new\(\)/,
    "var f\nf(1)": /write f.call/,
    "if (true) 1\nelse 2": /Put "else" on the line/,
    "class A {\n  a()\n  {\n    1\n  }\n}": /"\{" on the line of the method/,
    "class A {\n  a {\n}\nclass B {}": /Is a "\}" missing above/,
    'var a = "one\nvar b = ""': /the string in line 1 lack one/,
  };
  for (const [source, advice] of Object.entries(cases)) {
    const { faults } = run(source);
    assert.equal(faults.length, 1, faults.join("\n"));
    assert.match(faults[0], advice);
  }
});
