/** What any page pays that moves the crowd and draws those in view on a 2D canvas. */
import type { SiteFiles } from "../../src/host/site.ts";
import { CIRCLING, ENTITIES, TILE } from "./workload.ts";

export const BARE_LOOP: SiteFiles = new Map([[
  "index.html",
  `<!doctype html><canvas data-x width=320 height=180 style="width:100%;image-rendering:pixelated"></canvas>
<script type=module>
const context = document.querySelector("canvas").getContext("2d");
const sprite = await createImageBitmap(new ImageData(new Uint8ClampedArray(4 * ${TILE * TILE}).fill(255), ${TILE}));
function update() { ${CIRCLING} }
const crowd = Array.from({ length: ${ENTITIES} }, (_, at) => ({ turn: at, x: at * 37 % 320, y: at * 53 % 180, update }));
const inView = crowd.slice(0, crowd.length / 4);
function frame() {
  for (const walker of crowd) walker.update();
  context.clearRect(0, 0, 320, 180);
  for (const { x, y } of inView.sort((a, b) => a.y - b.y)) context.drawImage(sprite, Math.round(x), Math.round(y));
  requestAnimationFrame(frame);
}
frame();
</script>`,
]]);
