import * as v from "valibot";
import type { Config } from "../../../format/config/mod.ts";
import {
  about,
  byId,
  description,
  group,
  listOf,
  maybeAmount,
  maybeFlag,
  maybeGroup,
  maybeText,
  nameOrId,
  properties,
  prose,
  size,
  type Yields,
} from "./parts.ts";

export const choices = group({
  choiceTextTemplate: about("The HTML of every option, in place of its number and text.", maybeText),
  choicePrompts: about(
    "Looks for options, by the flag that stands before their text.",
    byId(
      group({
        cssClass: about("A class for the theme.", maybeText),
        textTemplate: about("HTML around the option's text.", maybeText),
      }),
    ),
  ),
}) satisfies Yields<Config["choices"]>;

export const macros = group({
  macros: about(
    "Commands that run a label.",
    listOf(v.object({
      keyword: about("The command's name.", v.string()),
      label: about("The label that it runs.", v.string()),
      options: about(
        "Its arguments, in order.",
        v.optional(v.array(v.object({
          name: about("The argument's name.", v.string()),
          type: about(
            "What it may be. The type rest takes all further arguments.",
            v.optional(v.picklist(["string", "number", "boolean", "any", "rest"]), "any"),
          ),
          optional: about("Whether it may be left out.", maybeFlag),
        }))),
      ),
    })),
  ),
}) satisfies Yields<Config["macros"]>;

const styling = maybeGroup({
  cssClass: about("A class of the whole tooltip.", maybeText),
  titleCssClass: about("A class of its title.", maybeText),
  textCssClass: about("A class of its text.", maybeText),
});

export const tooltips = group({
  options: about(
    "What holds for all tooltips.",
    group({
      width: about("Their width in pixels.", v.optional(size, 350)),
      keywordsPrefix: about("What marks a keyword in a line.", v.optional(v.string(), "@@")),
      keywordsSuffix: about("What ends a keyword, with useNewSystem.", maybeText),
      useNewSystem: about("Whether a keyword runs up to keywordsSuffix, and so may hold spaces.", maybeFlag),
      delay: about("Milliseconds before one is shown.", maybeAmount),
      screenEdgesMinimumMargin: about("The least pixels between one and the window's edge.", maybeAmount),
      styling: about("Classes for the theme.", styling),
    }),
  ),
  tooltips: about(
    "Explanations of marked words.",
    listOf(
      v.object({
        keywords: about("The words that show it.", v.array(prose)),
        title: about("Its title.", v.optional(prose, "")),
        description: about("Its text.", description),
        styling: about("Classes for the theme.", styling),
      }),
    ),
  ),
}) satisfies Yields<Config["tooltips"]>;

export const fonts = group({
  allowChoosingFont: about("Whether the player may pick a set in Settings.", maybeFlag),
  fontSets: about(
    "Sets by name, and in each the fonts by role.",
    byId(byId(v.object({
      name: about("What the font is called. By default its role.", nameOrId),
      fontFamily: about("Its CSS font family.", v.string()),
      files: about(
        "Its files in public/.",
        listOf(
          v.union([
            v.string(),
            v.object({
              file: about("The file.", v.string()),
              options: about("What the file holds, such as weight and style.", v.optional(properties)),
            }),
          ]),
        ),
      ),
    }))),
  ),
}) satisfies Yields<Config["fonts"]>;

export const localization = group({
  defaultLanguage: about("The language that the game is written in.", v.optional(v.string(), "en")),
  languages: about(
    "The languages that a player can pick, by id.",
    byId(
      group({
        id: about("The language's id. By default its key.", nameOrId),
        name: about("What Settings calls it. By default its key.", nameOrId),
        languageCode: about("Its code, such as fr. By default its key.", nameOrId),
      }),
    ),
  ),
}) satisfies Yields<Config["localization"]>;
