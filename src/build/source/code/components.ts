/** A game's own Preact components, such as its text modes. */
import { type Report, startOf } from "../diagnostics.ts";
import { findComponents } from "../layout/find_components.ts";
import { bundleAuthorCode } from "./bundle.ts";
import { GameModule } from "./plan.ts";

/** Bundles each module of a folder of the game. One with faults is reported under `code`, and left out. */
export async function bundleComponents(
  root: string,
  { folder, code }: { folder: string; code: string },
  report: Report,
): Promise<Record<string, GameModule>> {
  const bundled = await Promise.all([...findComponents(root, folder)].map(async ([name, file]) => {
    const options = {
      stdin: { contents: `export { default } from ${JSON.stringify(file)};`, resolveDir: root },
      // Hooks work only with the player's own copy of Preact.
      external: ["preact", "preact/*"],
      jsx: "automatic" as const,
      jsxImportSource: "preact",
    };
    const text = await bundleAuthorCode(root, options, report, { code, at: startOf(file) });
    return text ? [[name, new GameModule(text)] as const] : [];
  }));
  return Object.fromEntries(bundled.flat());
}
