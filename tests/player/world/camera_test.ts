import assert from "node:assert/strict";
import type { Grid } from "../../../src/format/map/baked_map.ts";
import { cameraOn } from "../../../src/player/world/drawing/camera.ts";

const grid: Grid = { orientation: "orthogonal", tileWidth: 16, tileHeight: 16 };
const bounds = { x: 0, y: 0, width: 1600, height: 1600 };
const canvas = { width: 1280, height: 720 };

Deno.test("the camera centres the player on a whole pixel of the canvas", () => {
  const camera = cameraOn({ grid, bounds }, canvas, { x: 800.3, y: 500 });
  assert.deepEqual(camera, { x: 640.25, y: 410, width: 320, height: 180, zoom: 4 });
});

Deno.test("the camera stops at the map's edges, and centres a small map", () => {
  const { x, y } = cameraOn({ grid, bounds }, canvas, { x: 5, y: 1595 });
  assert.deepEqual([x, y], [0, 1420]);
  assert.equal(cameraOn({ grid, bounds: { ...bounds, width: 100 } }, canvas, { x: 5, y: 5 }).x, -110);
});

Deno.test("large tiles are shrunk by a power of two", () => {
  assert.equal(cameraOn({ grid: { ...grid, tileWidth: 256, tileHeight: 256 }, bounds }, canvas, bounds).zoom, 0.25);
});
