/** What any page pays that moves the crowd at each frame, and draws nothing. */
import type { SiteFiles } from "../../src/host/site.ts";
import { CIRCLING, ENTITIES } from "./workload.ts";

export const BARE_LOOP: SiteFiles = new Map([[
  "index.html",
  `<!doctype html><canvas data-x></canvas>
<script type=module>
function update() { ${CIRCLING} }
const crowd = Array.from({ length: ${ENTITIES} }, (_, at) => ({ turn: at, x: at, y: at, update }));
function frame() {
  for (const walker of crowd) walker.update();
  requestAnimationFrame(frame);
}
frame();
</script>`,
]]);
