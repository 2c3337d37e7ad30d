import type { Config } from "../../../format/config/mod.ts";
import { startOf } from "../diagnostics.ts";
import type { Loading } from "../data/loading.ts";

/** Fills in and checks the keys of the `stage` section that depend on each other. */
export function settleStage(config: Config, { origins, report, root }: Loading): void {
  const refuse = (path: string[], message: string): void =>
    report.error(origins.locate(config, ["stage", ...path]) ?? startOf(root), "invalid-config", message);
  for (const [name, overlay] of Object.entries(config.stage?.overlays ?? {})) {
    const cells = overlay.columns * overlay.rows;
    if (overlay.frames > cells) {
      refuse(
        ["overlays", name, "frames"],
        `The overlay "${name}" has ${overlay.frames} frames, but only ${cells} cells.`,
      );
    }
    overlay.frames = Math.min(cells, overlay.frames || cells);
  }
  for (const [name, transition] of Object.entries(config.stage?.transitions ?? {})) {
    const { kind } = transition;
    if ((kind !== "mask" && kind !== "shader") || transition[kind]) continue;
    refuse(["transitions", name, "kind"], `The transition "${name}" needs the key "${kind}", which names its file.`);
    transition.kind = "fade";
  }
}
