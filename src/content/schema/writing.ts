import * as v from "valibot";
import type { Config } from "../../format/config.ts";
import {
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
  choiceTextTemplate: maybeText,
  choicePrompts: byId(group({ cssClass: maybeText, textTemplate: maybeText })),
}) satisfies Yields<Config["choices"]>;

export const macros = group({
  macros: listOf(v.object({
    keyword: v.string(),
    label: v.string(),
    options: v.optional(v.array(v.object({
      name: v.string(),
      type: v.optional(v.picklist(["string", "number", "boolean", "any", "rest"]), "any"),
      optional: maybeFlag,
    }))),
  })),
}) satisfies Yields<Config["macros"]>;

const styling = maybeGroup({ cssClass: maybeText, titleCssClass: maybeText, textCssClass: maybeText });

export const tooltips = group({
  options: group({
    width: v.optional(size, 350),
    keywordsPrefix: v.optional(v.string(), "@@"),
    keywordsSuffix: maybeText,
    useNewSystem: maybeFlag,
    delay: maybeAmount,
    screenEdgesMinimumMargin: maybeAmount,
    styling,
  }),
  tooltips: listOf(v.object({ keywords: v.array(prose), title: v.optional(prose, ""), description, styling })),
}) satisfies Yields<Config["tooltips"]>;

export const fonts = group({
  allowChoosingFont: maybeFlag,
  fontSets: byId(byId(v.object({
    name: nameOrId,
    fontFamily: v.string(),
    files: listOf(v.union([v.string(), v.object({ file: v.string(), options: v.optional(properties) })])),
  }))),
}) satisfies Yields<Config["fonts"]>;

export const localization = group({
  defaultLanguage: v.optional(v.string(), "en"),
  languages: byId(group({ id: nameOrId, name: nameOrId, languageCode: nameOrId })),
}) satisfies Yields<Config["localization"]>;
