/** Compiled Wren: its speed alone and on a map, and its size. */
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Report } from "../src/build/source/diagnostics.ts";
import { passTime } from "../src/engine/world/mod.ts";
import { runWren } from "../src/build/wren/run.ts";
import { type Files, tempFolder } from "../tests/support/files.ts";
import { wrenRuntime } from "../tests/build/wren/runtime_bundle.ts";
import { wrenGameBytes } from "./support/code_sizes.ts";
import { startGame } from "../tests/support/story.ts";
import { type Figure, inTurn, median, sizeFigure } from "./support/figures.ts";
import { ENTITIES, worldGame } from "./world/workload.ts";

const [WALKERS, UPDATES] = [500, 3000];

const SOURCE = `
class Vec {
  construct new(x, y) {
    _x = x
    _y = y
  }
  x { _x }
  y { _y }
  +(other) { Vec.new(_x + other.x, _y + other.y) }
  *(factor) { Vec.new(_x * factor, _y * factor) }
  length { (_x * _x + _y * _y).sqrt }
}
class Walker {
  construct new(n) {
    _at = Vec.new(n, 0)
    _speed = Vec.new(n.cos, n.sin)
  }
  update(delta) {
    _at = _at + _speed * delta
    if (_at.length > 400) _speed = _speed * -1
  }
}
var walkers = (0...${WALKERS}).map {|n| Walker.new(n) }.toList
for (frame in 0...${UPDATES}) {
  for (walker in walkers) walker.update(1 / 60)
}
`;

/** The walker of the world's benchmark. */
const WALKER = `class Walker is Entity {
  create(level, data) { _turn = x }
  update(level) {
    _turn = _turn + 0.05
    x = x + _turn.cos * 0.5
    y = y + _turn.sin * 0.5
  }
}`;

const STEPS = 200;

export default async function wren(): Promise<Figure[]> {
  return [
    vectors(),
    await crowd(),
    sizeFigure("Wren's runtime", gzipSync(await wrenRuntime()).length),
    sizeFigure("All that Wren adds to a game", await wrenGameBytes()),
  ];
}

async function crowd(): Promise<Figure> {
  const inJavaScript = worldGame(64);
  const { "objects/Walker.js": _, ...maps } = inJavaScript;
  const games = [await stepper({ ...maps, "objects/Walker.wren": WALKER }), await stepper(inJavaScript)];
  const [value, other] = (await inTurn(9, ...games)).map(median);
  const name = `A step of ${ENTITIES.toLocaleString("en")} entities`;
  return { name, unit: "ms", value, beside: { name: "in JavaScript", value: other } };
}

/** Gives a function that times the game's steps. */
async function stepper(files: Files): Promise<() => Promise<number>> {
  const { game } = await startGame(files);
  return async () => {
    const start = performance.now();
    for (let step = 0; step < STEPS; step++) await game.act(passTime);
    return (performance.now() - start) / STEPS;
  };
}

function vectors(): Figure {
  using folder = tempFolder({ "crowd.wren": SOURCE });
  const report = new Report();
  const start = performance.now();
  runWren(join(folder.path, "crowd.wren"), report, { write() {}, clock: () => 0, seed: () => 0 });
  if (report.failed) throw new Error(report.diagnostics[0].message);
  const value = (performance.now() - start) / UPDATES;
  const beside = { name: "a frame at 60 Hz", value: 1000 / 60 };
  return { name: `One update of ${WALKERS} objects`, unit: "ms", value, beside };
}
