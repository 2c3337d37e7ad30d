import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { brotliDecompressSync } from "node:zlib";
import { type Browser, chromium } from "playwright-core";
import { findProgram } from "./programs.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];
/** Chromium would build its toolbar's pages for every test's window, which takes a third of a short test. */
const SLOW_FEATURES = "WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI";
/** This list replaces Playwright's, so it repeats those of its entries that tests or a closed network need. */
const UNWANTED_FEATURES = "DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,PaintHolding," +
  "LensOverlay,MediaRouter,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch";
const FLAGS = [
  `--disable-features=SpareRendererForSitePerProcess,${SLOW_FEATURES},${UNWANTED_FEATURES}`,
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
  "--no-proxy-server",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--enable-unsafe-swiftshader",
];

/** Starts `CHROME_PATH`, else Chromium or Chrome from `PATH`, else the Chromium of the @sparticuz package. */
export async function launchChromium(): Promise<Browser> {
  const installed = process.env.CHROME_PATH || findProgram(NAMES);
  return await chromium.launch({ args: FLAGS, ...installed ? { executablePath: installed } : packagedChromium() });
}

function packagedChromium() {
  const entry = import.meta.resolve("@sparticuz/chromium");
  const folder = join(tmpdir(), `storykiln-chromium-${entry.match(/\d+\.\d+\.\d+/g)?.at(-1)}`);
  if (!existsSync(folder)) unpack(fileURLToPath(new URL("../bin/", entry)), folder);
  const executablePath = join(folder, "chromium");
  const env: Record<string, string | undefined> = { ...process.env };
  if (!existsSync("/etc/fonts/fonts.conf")) env.FONTCONFIG_PATH = join(folder, "fonts");
  // A bare Linux lacks libnss3 and others, which the package also holds.
  if (spawnSync(executablePath, ["--version"]).status !== 0) env.LD_LIBRARY_PATH = join(folder, "al2023", "lib");
  return { executablePath, env };
}

/** Test files run side by side, so each unpacks on its own, and the first to finish gives its folder the name. */
function unpack(archives: string, folder: string): void {
  const scratch = mkdtempSync(`${folder}-`);
  const inflate = (name: string) => brotliDecompressSync(readFileSync(join(archives, `${name}.br`)));
  writeFileSync(join(scratch, "chromium"), inflate("chromium"), { mode: 0o755 });
  for (const [name, subfolder] of [["swiftshader", "."], ["fonts", "fonts"], ["al2023", "al2023"]]) {
    mkdirSync(join(scratch, subfolder), { recursive: true });
    writeFileSync(join(scratch, "archive.tar"), inflate(`${name}.tar`));
    execFileSync("tar", ["-xf", "archive.tar", "-C", subfolder], { cwd: scratch });
  }
  const fontConfig = `<fontconfig><dir>${folder}/fonts</dir><cachedir>${folder}/font-cache</cachedir></fontconfig>`;
  writeFileSync(join(scratch, "fonts", "fonts.conf"), fontConfig);
  try {
    renameSync(scratch, folder);
  } catch (error) {
    rmSync(scratch, { recursive: true });
    if (!existsSync(folder)) throw error;
  }
}
