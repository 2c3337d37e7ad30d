/** The game's part of the development panel. */
import { cellAtPoint } from "../../../format/map/geometry.ts";
import { isOnTitle, type Session } from "../../session.ts";
import { shownMap } from "../../world/shown_map.ts";
import type { LiveGame } from "../bridge.ts";
import { element } from "../element.ts";
import { showHitboxes } from "./hitboxes.ts";
import { jumpToLabel, jumpToMap, labelNames, mapNames } from "./jumps.ts";
import { variableRows } from "./variables.ts";

/** Objects on a map change variables without a render. */
const REFRESH_MS = 250;

export function createTools(session: Session): Pick<LiveGame, "tools" | "show"> {
  const { game } = session;
  const place = element("p");
  const notice = element("p", { role: "status" });
  const filter = element("input", { type: "search", oninput: () => refresh() });
  const rows = element("tbody");
  let stopHitboxes: (() => void) | undefined;
  const hitboxes = element("input", {
    type: "checkbox",
    onchange: () => {
      if (hitboxes.checked) stopHitboxes = showHitboxes();
      else stopHitboxes?.();
    },
  });
  const forMaps = element(
    "div",
    {},
    jumpForm("Map", notice, () => mapNames(game), (name) => jumpToMap(session, name)),
    element("label", {}, hitboxes, "Hitboxes"),
  );
  const tools = element(
    "div",
    {},
    place,
    jumpForm("Label", notice, () => labelNames(game), (name) => jumpToLabel(session, name)),
    forMaps,
    notice,
    element("label", {}, "Filter", filter),
    element("table", {}, element("caption", {}, "Variables"), rows),
  );
  let timer: ReturnType<typeof setInterval> | undefined;
  let shown = "";

  function refresh(): void {
    if (timer === undefined || game.busy) return;
    forMaps.hidden = mapNames(game).length === 0;
    const [where, variables] = [placeOf(session), variableRows(game, filter.value)];
    // Text that is written again would lose its selection.
    if (JSON.stringify([where, variables]) === shown) return;
    shown = JSON.stringify([where, variables]);
    place.textContent = where;
    rows.replaceChildren(
      ...variables.map(([path, value]) =>
        element("tr", {}, element("th", { scope: "row" }, path), element("td", {}, value))
      ),
    );
  }

  session.listen(({ type }) => type === "change" && refresh());
  return {
    tools,
    show(isOpen): void {
      clearInterval(timer);
      timer = isOpen ? setInterval(refresh, REFRESH_MS) : undefined;
      refresh();
    },
  };
}

function placeOf({ game }: Session): string {
  const { frame, state: { world } } = game;
  if (isOnTitle(game)) return "On the title menu";
  if (frame) {
    const { file, line } = game.faultHere("");
    return `In ${frame.label}, at ${file}:${line}`;
  }
  const player = world?.player;
  const grid = shownMap.live?.map.grid;
  if (!player || !grid) return "No script is running";
  const [column, row] = cellAtPoint(grid, player);
  return `On ${player.map}, in column ${column}, row ${row} (pixel ${Math.round(player.x)}, ${Math.round(player.y)})`;
}

function jumpForm(
  noun: string,
  notice: HTMLElement,
  names: () => string[] | Promise<string[]>,
  jump: (name: string) => Promise<void>,
): HTMLElement {
  const list = element("datalist", { id: `storykiln-dev-${noun}` });
  const input = element("input", {
    required: true,
    autocomplete: "off",
    spellcheck: false,
    onfocus: async () =>
      list.replaceChildren(...(await names()).toSorted().map((value) => element("option", { value }))),
  });
  input.setAttribute("list", list.id);
  const onsubmit = async (event: Event): Promise<void> => {
    event.preventDefault();
    notice.textContent = "";
    try {
      await jump(input.value.trim());
      // The keys go back to the game.
      (document.activeElement as HTMLElement).blur();
    } catch (error) {
      notice.textContent = (error as Error).message;
    }
  };
  const button = element("button", { ariaLabel: `Jump to the ${noun.toLowerCase()}` }, "Jump");
  return element("form", { onsubmit }, element("label", {}, noun, input), list, button);
}
