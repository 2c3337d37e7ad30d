/** The script that `serve` adds to every page: it hears of each build, and shows it or its mistakes. */
import { type News, SOCKET_PATH } from "../../../format/live.ts";
import { HOLDER_ID } from "../../../format/manifest.ts";
import { type LiveGame, offerBridge } from "../bridge.ts";
import { canPatch, manifestOf, parsePage, patchPage } from "./patch.ts";
import { Workbench } from "./workbench.ts";

const RECONNECT_MS = 300;
const SUSPENDED_KEY = `storykiln-live:${location.pathname}`;

/** The build that the page shows. Its document is as the server sent it, without what scripts have done since. */
let shown: { hash: string; page?: Document } = { hash: document.currentScript!.dataset.page! };
let latest: News;
let updates = Promise.resolve();
let attached: LiveGame | undefined;

const workbench = new Workbench();
const started = Promise.withResolvers<LiveGame | undefined>();
const suspended = takeSuspended();

// A game that is about to go on must not show its title menu first.
const curtain = new CSSStyleSheet();
if (suspended) curtain.replaceSync(`#${HOLDER_ID} { opacity: 0 }`);
document.adoptedStyleSheets.push(curtain);

offerBridge({
  suspended,
  attach(game) {
    curtain.replaceSync("");
    if (game) workbench.addGame(game);
    started.resolve(attached = game);
  },
});
document.addEventListener("DOMContentLoaded", connect);
// The player's files are gone if another build came while the page was loading.
addEventListener("error", ({ target }) => target instanceof HTMLScriptElement && started.resolve(attached), true);

function connect(): void {
  workbench.mount();
  const address = new URL(`${SOCKET_PATH}?page=${encodeURIComponent(location.pathname)}`, location.href);
  const socket = new WebSocket(address.href.replace(/^http/, "ws"));
  socket.onmessage = ({ data }) => {
    const news = latest = JSON.parse(data);
    workbench.tell(news);
    updates = updates.then(() => catchUp(news)).catch((error) => {
      // A newer build may have replaced the files, and then its own turn comes next.
      if (news === latest) workbench.fail(error);
    });
  };
  socket.onclose = () => {
    workbench.lose();
    setTimeout(connect, RECONNECT_MS);
  };
}

async function catchUp(news: News): Promise<void> {
  if (!news.page) return news.isBuilt && !shown.hash ? reload() : undefined;
  const { hash, html } = news.page;
  if (hash === shown.hash) return void (shown.page ??= parsePage(html));
  if (news !== latest) return;
  const page = parsePage(html);
  const game = shown.page && canPatch(shown.page, page) && await started.promise;
  if (!game) return reload();
  await game.update(manifestOf(shown.page!)!, manifestOf(page)!);
  await patchPage(shown.page!, page);
  workbench.mount();
  shown = { hash, page };
}

async function reload(): Promise<void> {
  const game = attached ? await attached.suspend() : suspended;
  try {
    if (game) sessionStorage.setItem(SUSPENDED_KEY, game);
  } catch (error) {
    console.warn("The game cannot be kept over the reload.", error);
  }
  location.reload();
  // Nothing more is for this page to do.
  await new Promise(() => {});
}

function takeSuspended(): string | undefined {
  try {
    const game = sessionStorage.getItem(SUSPENDED_KEY);
    sessionStorage.removeItem(SUSPENDED_KEY);
    return game ?? undefined;
  } catch {
    return undefined;
  }
}
