/** Builds a game with the narrat that is installed among the peers. */
import { existsSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join, parse } from "node:path";
import { writeFiles } from "../../tests/support/files.ts";
import { peerModules, type Run, timeProcess } from "./processes.ts";

const modules = peerModules("narrat", "vite", "vite-plugin-narrat");

export const hasNarrat = modules !== undefined;

/** Makes a Vite project of a game folder. The engine's splash screen is off. */
export function wrapForNarrat(game: string): void {
  const scripts = readdirSync(join(game, "src/scripts"));
  const sections = readdirSync(join(game, "src/config")).map((file) => parse(file).name);
  const entry = [
    'import "narrat/dist/narrat.css";',
    existsSync(join(game, "src/css/main.css")) ? 'import "./src/css/main.css";' : "",
    'import { startApp } from "narrat";',
    ...scripts.map((file, index) => `import script${index} from "./src/scripts/${file}";`),
    ...sections.map((name) => `import ${name.replace("checks", "Checks")} from "./src/config/${name}.yaml";`),
    `const scripts = [${scripts.map((_, index) => `script${index}`)}];`,
    `const config = { ${sections.map((name) => name.replace("checks", "Checks"))} };`,
    "common.code.splashScreens = { engineSplashScreen: { skip: true } };",
    'startApp({ scripts, config, localization: { lng: "en", resources: {} } });',
  ];
  writeFiles(game, {
    "entry.js": entry.join("\n"),
    "index.html":
      "<!doctype html><meta charset=utf-8><div id=game-holder></div><script type=module src=entry.js></script>",
    "vite.config.mjs": 'import narrat from "vite-plugin-narrat";\nexport default { base: "", plugins: [narrat()] };',
  });
  symlinkSync(modules!, join(game, "node_modules"));
}

/** Writes the site to `dist`. */
export function buildWithNarrat(game: string): Run {
  rmSync(join(game, "dist"), { recursive: true, force: true });
  return timeProcess(["node", join(modules!, "vite/bin/vite.js"), "build"], { cwd: game });
}
