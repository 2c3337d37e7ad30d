import { shows } from "./support.ts";

Deno.test("numbers compute and print as in Wren", () =>
  shows(`
    [8.sqrt, 0.1 + 0.2, 1e14, 99999999999999, 0.0001, 0.00001] => [2.8284271247462, 0.3, 1e+14, 99999999999999, 0.0001, 1e-05]
    [-0, 1 / 0, -1 / 0, 0 / 0, 0xff, 1234567890123.25] => [-0, infinity, -infinity, nan, 255, 1234567890123.2]
    [~0, 1 << 31, 6 & 3, 6 | 3, 6 ^ 3, 8 >> 2, -7 % 3] => [4294967295, 2147483648, 2, 7, 5, 2, -1]
    [(-2.5).round, (-2.5).truncate, (-2.5).fraction, (-2.5).sign, -2.5.floor] => [-3, -2, -0.5, -1, -2]
    [2.pow(3), 5.clamp(0, 3), 1.min(2), 1.max(2), 1.atan(1) * 4 == Num.pi] => [8, 3, 1, 2, true]
    [" 1e3 ", "-0x10", "1x", ""].map {|text| Num.fromString(text) }.toList => [1000, -16, null, null]
  `));

Deno.test("strings count letters and index bytes", () =>
  shows(`
    var s = "né🔥!"
    [s.count, s.bytes.count, s.indexOf("!"), s[1], s[3..-1], s[-1..0]] => [4, 8, 7, é, 🔥!, !🔥én]
    [s.codePoints.toList, s.bytes[1], s.codePoints[2]] => [[110, 233, 128293, 33], 195, -1]
    String.fromCodePoint(233) + String.fromByte(65) * 2 => éAA
    ["a,,b".split(","), "a.a".replace("a", "$&")] => [[a, , b], $&.$&]
    [" a ".trim(), "éaé".trimStart("é"), "éaé".trimEnd("é"), "xx".trim("x")] => [a, aé, éa, ]
    [s.contains("é"), s.startsWith("n"), s.endsWith("n")] => [true, true, false]
  `));

Deno.test("lists change, slice and sort", () =>
  shows(`
    var l = [3, 1] + (4..5)
    l.insert(-1, 2)
    l.swap(0, 1)
    [l, l[1...-1], l[-1], [][0..-1]] => [[1, 3, 4, 5, 2], [3, 4, 5], 2, []]
    [l.removeAt(0), l.remove(4), l.remove(9), l.indexOf(2), l.count] => [1, 4, null, 2, 3]
    l.sort() => [2, 3, 5]
    l.sort {|a, b| a > b } => [5, 3, 2]
    List.filled(2, 0) * 2 => [0, 0, 0, 0]
  `));

Deno.test("maps take values as keys, and may lose keys during a loop", () =>
  shows(`
    var m = {"a": 1, (1..2): 2, Num: 3, null: 4}
    [m[1..2], m[Num], m[null], m[0], m.containsKey("a"), m.count] => [2, 3, 4, null, true, 4]
    [m.values.toList, m.toList[0]] => [[1, 2, 3, 4], a:1]
    var left = []
    for (key in m.keys) {
      m.remove(key)
      left.add(m.keys.count)
    }
    m["z"] = 0
    [left, m, m.keys.toList] => [[3, 2, 1, 0], {z: 0}, [z]]
  `));

Deno.test("ranges run either way, and sequences are lazy", () =>
  shows(`
    [(1..3).toList, (3...1).toList, (1...1).toList, 1...2.5, (1..2) == (1..2)] => [[1, 2, 3], [3, 2], [], 1...2.5, true]
    (1..Num.infinity).where {|n| n % 2 == 0 }.map {|n| n * n }.skip(1).take(2).toList => [16, 36]
    var r = 1..4
    [r.reduce {|a, b| a * b }, r.reduce(1) {|a, b| a + b }, r.count {|n| n > 1 }] => [24, 11, 3]
    [r.all {|n| n }, r.any {|n| n > 4 }, r.contains(2), r.isEmpty, r.join("-")] => [4, false, true, false, 1-2-3-4]
  `));

Deno.test("System writes, and Object compares without asking the class", () =>
  shows(`
    System.write("")
    [System.clock, Object.same(1..2, 1..2), Object.same([], []), Fiber.abort(null)] => [0, true, false, null]
    [true.type, null.type, true.toString + null.toString] => [Bool, Null, truenull]
  `));

Deno.test("random repeats for a seed, and covers its range", () =>
  shows(`
    import "random" for Random
    var r = Random.new(7)
    [r.float() == Random.new(7).float(), Random.new(7).int() == Random.new([7, 1]).int()] => [true, false]
    var seen = {}
    for (i in 1..200) seen[r.int(-1, 3)] = true
    seen.keys.toList.sort() => [-1, 0, 1, 2]
    var deck = (1..20).toList
    r.shuffle(deck)
    [deck.join() == (1..20).join(), deck.sort().join() == (1..20).join()] => [false, true]
    [r.sample([1, 2, 3], 3).sort(), r.sample([5]), r.float(2, 3).floor] => [[1, 2, 3], 5, 2]
  `));
