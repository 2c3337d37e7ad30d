import { SHADER_FILE } from "../../../engine/stage/names.ts";
import { isOnTitle, type Session } from "../../session.ts";

/** Few at a time leave the network to whatever the player is waiting for. */
const AT_ONCE = 2;

/** From the first line on, fetches the paths that `foresee` gives after each change. `media` are no pictures. */
export function keepFetching(session: Session, foresee: () => Iterable<string>, media: string[] = []): void {
  const { game } = session;
  // A picture stays in the browser's memory, ready to be shown at once, as long as something holds it.
  const started = new Map<string, HTMLImageElement | undefined>();
  let wanted: Iterable<string> = [];
  let loading = 0;

  const fill = (): void => {
    for (const path of wanted) {
      if (loading === AT_ONCE) return;
      const url = session.assetUrl(path);
      if (!url || started.has(url)) continue;
      const isPicture = !media.includes(path) && !SHADER_FILE.test(path);
      const image = isPicture ? Object.assign(new Image(), { fetchPriority: "low", src: url }) : undefined;
      started.set(url, image);
      loading++;
      const done = (): void => {
        loading--;
        fill();
      };
      if (image) image.onload = image.onerror = done;
      else fetch(url, { priority: "low", mode: "no-cors" }).then((response) => response.blob()).then(done, done);
    }
  };
  const lookAhead = (): void => {
    if (isOnTitle(game) || game.busy) return;
    wanted = foresee();
    fill();
  };
  // A timer lets the line be shown first.
  session.listen(({ type }) => type === "change" && setTimeout(lookAhead));
}
