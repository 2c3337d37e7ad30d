import { ownSource } from "../source/own_source.ts";
import { bundleAuthorCode, moduleUrl } from "../source/code/bundle.ts";
import { type Report, startOf } from "../source/diagnostics.ts";
import { ownTextModes } from "../source/layout/find_text_modes.ts";

const REGISTRY = ownSource("player/features/text_modes/own_modes.ts");

/** Checks and bundles a game's own text modes, and gives the statements that hand them to the player. */
export async function linkTextModes(root: string, report: Report): Promise<string> {
  const quote = JSON.stringify;
  const statements = await Promise.all([...ownTextModes(root)].map(async ([name, file], index) => {
    const options = {
      stdin: { contents: `export { default } from ${quote(file)};`, resolveDir: root },
      // Hooks work only with the player's own copy.
      external: ["preact", "preact/*"],
      jsx: "automatic" as const,
      jsxImportSource: "preact",
    };
    const code = await bundleAuthorCode(root, options, report, { code: "text-mode", at: startOf(file) });
    if (!code) return "";
    return `import mode${index} from ${quote(moduleUrl(code))};\nownModes.set(${quote(name)}, mode${index});\n`;
  }));
  return statements.length > 0 ? `import { ownModes } from ${quote(REGISTRY)};\n${statements.join("")}` : "";
}
