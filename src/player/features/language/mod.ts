/** For a game in several languages. */
import { languageOf } from "../../../engine/language/catalogs.ts";
import { translator } from "../../../engine/language/translator.ts";
import { own } from "../../../engine/values/records.ts";
import { stringsKey } from "../../../format/program.ts";
import type { Feature } from "../../feature.ts";
import type { Session } from "../../session.ts";
import { translateInterface } from "./interface.ts";
import { bestLanguage, directionOf } from "./locale.ts";
import { translateSigns } from "./signs.ts";

export const feature: Feature = {
  start(session) {
    const { game } = session;
    const { languages, defaultLanguage } = game.config.localization;
    game.story.translator = translator;
    // Menus in the browser's language around a story in another would only mislead.
    const offered = Object.entries(languages)
      .filter(([id, { menusOnly }]) => !menusOnly && game.resources.exists(stringsKey(id)));
    // As the default and not as a setting, so that a language which comes later is found too.
    const preferred = bestLanguage(navigator.languages, offered) ?? defaultLanguage;
    for (const { localization } of [game.config, game.story.config]) localization.defaultLanguage = preferred;
    const { title } = document;
    const { gameTitle } = game.config.common;
    // This listener is older than the one that renders.
    session.listen(({ type }) => {
      const { id, catalog } = languageOf(game);
      if (type !== "change" || !id) return;
      translateInterface(catalog.interface);
      translateSigns(game, catalog);
      markLanguage(session, own(languages, id)?.languageCode ?? id);
      if (!session.manifest.inline) document.title = title.replace(gameTitle, () => game.text(gameTitle));
    });
  },
};

/** A game inside the text of a page leaves the page's own language alone. */
function markLanguage({ manifest }: Session, code: string): void {
  const root = document.getElementById("narrat")!;
  root.lang = code;
  root.dir = directionOf(code);
  if (!manifest.inline) document.documentElement.lang = code;
}
