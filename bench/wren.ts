/** Compiled Wren on a crowd that moves by vectors, beside the time that a frame has. */
import { join } from "node:path";
import { Report } from "../src/content/diagnostics.ts";
import { runWren } from "../src/wren/run.ts";
import { tempFolder } from "../tests/support/files.ts";
import type { Figure } from "./support/figures.ts";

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

export default function wren(): Promise<Figure[]> {
  using folder = tempFolder({ "crowd.wren": SOURCE });
  const report = new Report();
  const start = performance.now();
  runWren(join(folder.path, "crowd.wren"), report, { write() {}, clock: () => 0, seed: () => 0 });
  if (report.failed) throw new Error(report.diagnostics[0].message);
  const value = (performance.now() - start) / UPDATES;
  const beside = { name: "a frame at 60 Hz", value: 1000 / 60 };
  return Promise.resolve([{ name: `Wren: one update of ${WALKERS} objects`, unit: "ms", value, beside }]);
}
