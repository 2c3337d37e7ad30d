/** Changes the page around a running game from one build's to the next. */
import { HOLDER_ID, type Manifest, MANIFEST_ID } from "../../../format/manifest.ts";

export function parsePage(html: string): Document {
  const page = new DOMParser().parseFromString(html, "text/html");
  page.getElementById(HOLDER_ID)?.replaceChildren();
  return page;
}

export function manifestOf(page: Document): Manifest | undefined {
  return JSON.parse(page.getElementById(MANIFEST_ID)?.textContent ?? "null") ?? undefined;
}

/** Whether both pages run the same scripts for the same game, and none of those has lost the elements that it knows. */
export function canPatch(old: Document, fresh: Document): boolean {
  const [before, after] = [old, fresh].map((page) => {
    const manifest = manifestOf(page);
    // A patch leaves the attributes of these two elements as they are.
    const roots = [page.documentElement, page.body].map((root) => (root.cloneNode() as Element).outerHTML);
    return manifest && JSON.stringify([manifest.root, manifest.inline, manifest.start, scriptsOf(page), roots]);
  });
  return before !== undefined && before === after && (scriptsOf(old).length === 1 || bodyOf(old) === bodyOf(fresh));
}

export async function patchPage(old: Document, fresh: Document): Promise<void> {
  if (bodyOf(old) !== bodyOf(fresh)) replaceBody(fresh);
  document.getElementById(MANIFEST_ID)!.textContent = fresh.getElementById(MANIFEST_ID)!.textContent;
  await patchHead(old, fresh);
}

function scriptsOf(page: Document): string[] {
  return [...page.scripts].filter(({ id }) => id !== MANIFEST_ID).map(({ outerHTML }) => outerHTML);
}

function bodyOf(page: Document): string {
  return page.body.innerHTML.replace(page.getElementById(MANIFEST_ID)!.outerHTML, "");
}

function replaceBody(fresh: Document): void {
  const [holder, focused] = [document.getElementById(HOLDER_ID)!, document.activeElement];
  const dialogs = holder.querySelectorAll<HTMLDialogElement>("dialog:modal");
  const body = document.importNode(fresh.body, true);
  body.querySelector(`#${HOLDER_ID}`)!.replaceWith(holder);
  document.body.replaceChildren(...body.childNodes);
  // A dialog that is moved stays open, but is modal no more.
  for (const dialog of dialogs) {
    dialog.removeAttribute("open");
    dialog.showModal();
  }
  (focused as HTMLElement | null)?.focus({ preventScroll: true });
}

/** An old style sheet stays until the new one has arrived, so that the page is never bare. */
async function patchHead(old: Document, fresh: Document): Promise<void> {
  const live = new Map([...document.head.children].map((child) => [child.outerHTML, child]));
  const gone = new Set([...old.head.children].map(({ outerHTML }) => outerHTML));
  const arrivals: Promise<unknown>[] = [];
  let previous: Element | undefined;
  for (const child of fresh.head.children) {
    if (gone.delete(child.outerHTML)) {
      previous = live.get(child.outerHTML) ?? previous;
      continue;
    }
    const added = document.importNode(child, true) as HTMLElement;
    if (added.matches("link[rel=stylesheet]")) arrivals.push(new Promise((end) => added.onload = added.onerror = end));
    if (previous) previous.after(added);
    else document.head.prepend(added);
    previous = added;
  }
  await Promise.all(arrivals);
  for (const html of gone) live.get(html)?.remove();
}
