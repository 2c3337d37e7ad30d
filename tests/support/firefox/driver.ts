/**
 * What Playwright lacks over BiDi: it sends a command that Firefox 153 does not know, its taps do nothing, and it
 * emulates neither reduced motion nor a touch screen. This reaches into its server, so an update may need changes here.
 */
import type { Browser, BrowserContextOptions, Page } from "playwright-core";

interface Session {
  sessionId: string;
  send<Result>(method: string, params: object): Promise<Result | undefined>;
}

interface ServerSide {
  _browserSession: Session;
  delegate: { _session: Session; rawTouchscreen: { tap(progress: unknown, x: number, y: number): Promise<void> } };
}

function serverSide(client: Browser | Page): ServerSide {
  return (client as unknown as { _connection: { toImpl(client: object): ServerSide } })._connection.toImpl(client);
}

export const FINGER_DOWN = { type: "pointerDown", button: 0 };
export const FINGER_UP = { type: "pointerUp", button: 0 };
export const fingerTo = ({ x, y }: { x: number; y: number }): object => ({ type: "pointerMove", x, y });

export async function touch(page: Page, ...actions: object[]): Promise<void> {
  const session = serverSide(page).delegate._session;
  await session.send("input.performActions", {
    context: session.sessionId,
    actions: [{ type: "pointer", id: "finger", parameters: { pointerType: "touch" }, actions }],
  });
}

export async function fillDriverGaps(browser: Browser): Promise<void> {
  const session = serverSide(browser)._browserSession;
  const send = session.send.bind(session);
  session.send = (method, params) =>
    method === "emulation.setMediaFeaturesOverride" ? Promise.resolve(undefined) : send(method, params);

  const setPreference = await preferenceSetter(session);
  const setMotion = (motion?: string | null) => setPreference("ui.prefersReducedMotion", Number(motion === "reduce"));
  const newContext = browser.newContext.bind(browser);
  browser.newContext = async (options: BrowserContextOptions = {}) => {
    // Bits: 1 is a coarse pointer, 2 a fine one, and 4 hovering.
    const pointer = options.hasTouch ? 1 : 6;
    await Promise.all([
      setMotion(options.reducedMotion),
      setPreference("ui.primaryPointerCapabilities", pointer),
      setPreference("ui.allPointerCapabilities", pointer),
      setPreference("dom.w3c_touch_events.enabled", options.hasTouch ? 1 : 0),
    ]);
    return (await newContext(options)).on("page", (page) => {
      serverSide(page).delegate.rawTouchscreen.tap = (_, x, y) =>
        touch(page, fingerTo({ x, y }), FINGER_DOWN, FINGER_UP);
      const addInitScript = page.addInitScript.bind(page);
      page.addInitScript = (script, argument) => {
        const code = typeof script === "function" ? `(${script})(${JSON.stringify(argument)})` : script;
        // Firefox runs it in the first, blank page too, which may not use storage.
        return addInitScript(`if (document.URL !== "about:blank") {\n${code}\n}`);
      };
      page.emulateMedia = async ({ reducedMotion } = {}) => {
        await setMotion(reducedMotion);
        await page.waitForFunction(`matchMedia("(prefers-reduced-motion: ${reducedMotion})").matches`);
      };
    });
  };
}

/** Preferences hold for the whole browser, so the newest context decides. */
async function preferenceSetter(session: Session) {
  type Tree = { contexts: { context: string }[] };
  const { context } = (await session.send<Tree>("browsingContext.getTree", { "moz:scope": "chrome" }))!.contexts[0];
  return async (name: string, value: number): Promise<void> => {
    const expression = `Services.prefs.setIntPref("${name}", ${value})`;
    const call = { expression, target: { context }, awaitPromise: false };
    const failure = (await session.send<{ exceptionDetails?: { text: string } }>("script.evaluate", call))
      ?.exceptionDetails;
    if (failure) throw new Error(failure.text);
  };
}
