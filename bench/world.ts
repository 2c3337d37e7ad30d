/** A large map with a crowd on it, beside Phaser. */
import { launchChromium } from "../tests/support/chromium.ts";
import { EVERY_PART, KINDS_OF_WORLD } from "../tests/browser/world/every_part.ts";
import { addedBytes } from "./support/code_sizes.ts";
import { siteOf } from "../tests/support/site.ts";
import { type Figure, inTurn, medianOf, sizeFigure } from "./support/figures.ts";
import { BARE_LOOP } from "./world/bare_loop.ts";
import { idleFrames, measure, type Measures } from "./world/measure.ts";
import { hasPhaser, phaserSite, RENDERERS } from "./world/phaser.ts";
import { worldGame } from "./world/workload.ts";

export default async function world(): Promise<Figure[]> {
  const game = worldGame(512);
  const sites = [await siteOf(game), BARE_LOOP, await siteOf(worldGame(2048)), await siteOf(worldGame(64))];
  if (hasPhaser) sites.push(...RENDERERS.map((renderer) => phaserSite(game, renderer)));
  await using browser = await launchChromium();
  const [ours, floor, large, small, ...peers] = await inTurn(3, ...sites.map((site) => () => measure(browser, site)));
  const bestPeer = (field: keyof Measures) =>
    peers.map((results, index) => ({ name: `Phaser, ${RENDERERS[index]}`, value: medianOf(results, field)! }))
      .sort((a, b) => a.value - b.value)[0] ?? { name: "Phaser" };
  const sizes: Figure[] = [];
  for (const [kind, files] of Object.entries(KINDS_OF_WORLD)) {
    sizes.push(sizeFigure(`Code on the page: ${kind}`, await addedBytes(files)));
  }
  return [
    {
      name: "Main thread a frame: 512 x 512",
      unit: "ms",
      value: medianOf(ours, "frame")!,
      beside: bestPeer("frame"),
      target: { ratio: 1 / 2 },
    },
    {
      name: "The same, beside no engine",
      unit: "ms",
      value: medianOf(ours, "frame")!,
      beside: { name: "a loop that draws nothing", value: medianOf(floor, "frame") },
    },
    {
      name: "The same, in all processes",
      unit: "ms",
      value: medianOf(ours, "allProcesses")!,
      beside: bestPeer("allProcesses"),
    },
    {
      name: "First frame: 512 x 512",
      unit: "ms",
      value: medianOf(ours, "firstFrame")!,
      beside: bestPeer("firstFrame"),
      target: { ratio: 1 / 3 },
    },
    {
      name: "Main thread a frame: 2048 x 2048",
      unit: "ms",
      value: medianOf(large, "frame")!,
      beside: { name: "64 x 64", value: medianOf(small, "frame") },
      target: { ratio: 1.1 },
    },
    {
      name: "Frames of an idle grid map",
      unit: "",
      value: await idleFrames(browser, await siteOf(worldGame(64, true))),
      target: { value: 0 },
    },
    ...sizes,
    sizeFigure("Code on the page: all parts", await addedBytes(EVERY_PART)),
  ];
}
