/** Tiled as a peer. It has no flag for automapping, so an extension does it when the map opens. */
import { spawnSync } from "node:child_process";
import process from "node:process";
import { tempFolder } from "../../tests/support/files.ts";
import { type Run, timeProcess } from "./processes.ts";

const HEADLESS = { QT_QPA_PLATFORM: "offscreen" };

/** Such as "Tiled 1.8.2", if it is installed. */
export function tiledVersion(): string | undefined {
  const { stdout } = spawnSync("tiled", ["--version"], { env: { ...process.env, ...HEADLESS }, encoding: "utf8" });
  return stdout?.match(/Tiled [\d.]+/)?.[0];
}

export function timeTiledAutomap(map: string, result: string): Run {
  using home = tempFolder({
    // Keeps Tiled off the network.
    "mapeditor.org/tiled.conf": ["[Install]", "DisplayNews=false", "CheckForUpdates=false", ""].join("\n"),
    "tiled/extensions/driver.js": `
      const quit = () => tiled.trigger("Quit");
      function automapAndSave(asset) {
        asset.autoMap();
        tiled.mapFormat("tmx").write(asset, ${JSON.stringify(result)});
        // With a changed map, Tiled would ask before it quits.
        asset.undo();
        Qt.callLater(quit);
      }
      tiled.assetOpened.connect(automapAndSave);`,
  });
  const env = { ...HEADLESS, XDG_CONFIG_HOME: home.path, XDG_DATA_HOME: home.path };
  return timeProcess(["timeout", "600", "tiled", "--new-instance", map], { env });
}
