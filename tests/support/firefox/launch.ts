import { existsSync } from "node:fs";
import process from "node:process";
import { type Browser, firefox } from "playwright-core";
import { fillDriverGaps } from "./driver.ts";
import { findProgram } from "../programs.ts";

/** Playwright and Firefox's own automation mode switch off more, but some of that only after the start. */
const OFFLINE = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.region.network.url": "",
  "browser.safebrowsing.update.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "toolkit.telemetry.enabled": false,
  "toolkit.telemetry.server": "",
};
/** Processes and pages that Firefox would prepare for every test's window. */
const LEAN = {
  "dom.ipc.processPrelaunch.enabled": false,
  "browser.newtab.preload": false,
};
/** A machine without a screen or a sound card still gets WebGL, from Mesa, and an audio clock that runs. */
const NO_DEVICES = { "webgl.force-enabled": true, "media.cubeb.force_mock_context": true };
const ENV = {
  MOZ_WEBGL_FORCE_EGL: "1",
  EGL_PLATFORM: "surfaceless",
  // With this, Firefox makes no connection beyond this machine, and heeds `services.settings.server`.
  MOZ_DISABLE_NONLOCAL_CONNECTIONS: "1",
};

export function findFirefox(): string | undefined {
  return process.env.FIREFOX_PATH || findProgram(["firefox-esr", "firefox"]);
}

/** Unlike Chromium, Firefox brings no software renderer of its own, and on Linux needs an EGL driver. */
export function firefoxHasWebGl(): boolean {
  return process.platform !== "linux" || existsSync("/usr/share/glvnd/egl_vendor.d");
}

/** Starts a stock Firefox, and drives it over WebDriver BiDi. */
export async function launchFirefox(): Promise<Browser> {
  const executablePath = findFirefox();
  if (!executablePath) throw new Error("There is no Firefox on PATH. Install one, or name it in FIREFOX_PATH.");
  const browser = await firefox.launch({
    channel: "moz-firefox",
    executablePath,
    // Lets the driver set preferences between tests.
    args: ["--remote-allow-system-access"],
    env: { ...process.env, ...ENV },
    firefoxUserPrefs: { ...OFFLINE, ...LEAN, ...NO_DEVICES },
  });
  await fillDriverGaps(browser);
  return browser;
}
