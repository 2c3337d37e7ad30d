import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { Report } from "../../../src/build/source/diagnostics.ts";
import { bodiesOf, compileWren } from "../../../src/build/wren/mod.ts";
import { tempFolder } from "../../support/files.ts";
import { printed, shows } from "./support.ts";

Deno.test("classes inherit methods, call super, and keep their fields apart", () =>
  shows(`
    class Pot {
      construct new(size) { _size = size }
      construct tiny() { _size = 1 }
      size { _size }
      size=(value) { _size = value }
      describe() { "pot %(size)" }
      unset { _never }
    }
    class Jug is Pot {
      construct new(size) {
        super(size * 2)
        _size = "own"
      }
      own { _size }
      describe() { "jug, " + super() }
      later { Fn.new { super.describe() } }
    }
    var jug = Jug.new(2)
    [jug.size, jug.own, jug.unset, Pot.tiny().size] => [4, own, null, 1]
    jug.size = 7 => 7
    jug.describe() => jug, pot 7
    jug.later.call() => pot 7
    [jug is Pot, jug is Object, Pot.tiny() is Jug, Jug is Class, 1 is Num] => [true, true, false, true, true]
    [jug, jug.type, Jug.supertype, Jug.type, Object.supertype] => [instance of Jug, Jug, Pot, Jug metaclass, null]
  `));

Deno.test("static fields belong to their class, and instances share them", () =>
  shows(`
    class Kiln {
      static fire() { __count = (__count || 0) + 1 }
      construct new() {}
      count { __count }
    }
    class Oven is Kiln {
      static count { __count }
    }
    Kiln.fire()
    [Kiln.fire(), Kiln.new().count, Oven.count] => [2, 2, null]
  `));

Deno.test("operators, subscripts and methods of each arity are methods of their own", () =>
  shows(`
    class Echo {
      construct new() {}
      - { "negated" }
      ! { "not" }
      -(other) { "minus %(other)" }
      ==(other) { "equal" }
      ..(other) { "range" }
      [x, y] { x * y }
      [x]=(value) { x + value }
      say { 0 }
      say() { 1 }
      say(a) { 2 }
      say(a, b) { 3 }
    }
    var e = Echo.new()
    [-e, !e, e - 1, e == 1, e != e, e..1] => [negated, not, minus 1, equal, false, range]
    [e[2, 3], e[2] = 3] => [6, 5]
    [e.say, e.say(), e.say(0), e.say(0) {}] => [0, 1, 2, 3]
  `));

Deno.test("closures keep their variables, with a new one for each turn of a loop", () =>
  shows(`
    var blocks = []
    for (i in 1..3) blocks.add(Fn.new { i = i * 10 })
    blocks[0].call()
    blocks.map {|block| block.call("spare") }.toList => [100, 20, 30]
    [Fn.new {|a, b| a }.arity, Fn.new {}, Fn.new {}.call()] => [2, <fn>, null]
    var a = "outer"
    {
      var a = a + " shadowed"
      a => outer shadowed
      class Local {
        static a { "method" }
        static read { a }
      }
      Local.read => method
    }
  `));

Deno.test("loops follow the iterator protocol, and break and continue", () =>
  shows(`
    class Countdown is Sequence {
      construct from(n) { _n = n }
      iterate(i) { i == null ? _n : i > 0 && i - 1 }
      iteratorValue(i) { i * 2 }
    }
    Countdown.from(2).toList => [4, 2, 0]
    var seen = []
    for (n in Countdown.from(9)) {
      if (n % 4 == 0) continue
      while (true) break
      if (n < 7) break else seen.add(n)
    }
    seen => [18, 14, 10]
  `));

Deno.test("only false and null are false", () =>
  shows(`
    [0, "", [], Num.nan, false, null].map {|value| value ? "y" : "n" }.join() => yyyynn
    [0 && "a", null && "a", 0 || "a", false || null, !0, !null] => [a, null, 0, null, false, true]
  `));

Deno.test("strings interpolate, escape and may be raw", () =>
  shows(String.raw`
    "a %(1 + (2)) %("b %([3])") \%(c)" => a 3 b [3] %(c)
    "\u00e9\x41\U0001F525\"" => éA🔥"
    """%(raw) \n""" => %(raw) \n
    /* a /* nested */ comment */
    var chained = [1, 2]
      .map {|n| n + 1 }
      .join("+")
    chained => 2+3
  `));

Deno.test("attributes with an exclamation mark can be read", () =>
  shows(`
    #hidden
    #!look(colour = red, size = 2)
    class Cup {
      #!cheap = true
      static price { 1 }
    }
    Cup.attributes.self => {look: {colour: [red], size: [2]}}
    Cup.attributes.methods => {static price: {null: {cheap: [true]}}}
  `));

Deno.test("a module runs once, and is found from the root or beside its importer", () => {
  const files = {
    "Levels/Menu.wren": 'import "./Item" for Item\nimport "../shared"\nclass A is Item {}\nvar b = 2',
    "Levels/Item.wren": 'import "shared"\nimport "Levels/Menu"\nclass Item {}',
    "shared.wren": 'System.print("once")',
  };
  const main = 'import "Levels/Menu" for A, b as c\nSystem.print([A.supertype, c])';
  assert.deepEqual(printed(main, files), ["once", "[Item, 2]"]);
});

Deno.test("a class that is named like its superclass has fields of its own", () =>
  shows(
    `
    import "base" for Cup as Base
    class Cup is Base {
      construct new() {
        super()
        _x = 2
      }
    }
    Cup.new().x => 1
    `,
    { "base.wren": "class Cup {\n construct new() { _x = 1 }\n x { _x }\n}" },
  ));

Deno.test("names that mean something to JavaScript are harmless", () =>
  shows(`
    var constructor
    class Function {
      construct prototype(new, delete) { __proto__ = [new, delete] }
      length { __proto__ }
      static name { "own" }
      static call(arguments) {
        var t = arguments
        var m = t || 0
        return m
      }
    }
    [constructor, Function.prototype(1, 2).length, Function.name, Function.call(3)] => [null, [1, 2], own, 3]
    [{"__proto__": 1}, {}["constructor"], Function] => [{__proto__: 1}, null, Function]
  `));

Deno.test("any string can stand in a script element", () => {
  const text = "</script><!--\u2028`${x}`";
  using folder = tempFolder({ "__proto__.wren": `var a = "${text}"` });
  const code = bodiesOf(compileWren([`${folder.path}/__proto__.wren`], { report: new Report(), root: folder.path }));
  assert.doesNotMatch(code, /<\/|<!|\u2028/);
  assert.deepEqual(Object.keys(new Function(`return ${code}`)()), ["__proto__"]);
  assert.deepEqual(printed(`System.print("${text}")`), [text]);
});

Deno.test("a file with a byte-order mark, CRLF or UTF-16 runs as a clean one", () => {
  const source = '\ufeffvar a = """\r\né\r\nb\r\n"""\r\nSystem.print(a.bytes.count)\r\n';
  for (const encoding of ["utf8", "utf16le"] as const) assert.deepEqual(printed(Buffer.from(source, encoding)), ["4"]);
});
