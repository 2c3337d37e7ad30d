import type { Position } from "../../source/diagnostics.ts";
import { parsePath, PLACEHOLDER } from "../../../engine/interpreter/path.ts";
import { normalisePath } from "../../../format/asset_paths.ts";
import { type Expression, TEMPLATE } from "../../../format/program.ts";
import { tagFaults } from "../check/text_tags.ts";
import { positionIn, type SourceLine } from "../syntax/tree.ts";
import type { LabelContext } from "./context.ts";

const SEARCHED_COLUMNS = 1000;

/** Compiles a quoted string, and notes the variables, images and labels that it names. */
export function compileString(text: string, source: SourceLine, offset: number, context: LabelContext): Expression {
  // Backslashes were dropped from the text, so a part stands at its index in the source, or a little later.
  const placeOf = (part: string, index: number): Position => {
    const from = offset + index;
    return positionIn(source, from + Math.max(0, source.text.slice(from, from + SEARCHED_COLUMNS).indexOf(part)));
  };
  noteLabel(text, context);
  for (const { written, index, code, message } of tagFaults(text, context.source.config.common.textTags)) {
    context.report.warn(placeOf(written, index), code, message);
  }
  if (text.includes("<img")) {
    for (const { 1: file, index } of text.matchAll(/<img\s[^<>]*?src=["']([^"'%]+)["']/g)) {
      context.names.files.check(normalisePath(file), "image", placeOf(file, index));
    }
  }
  if (!text.includes("%{")) return context.translationKeys.has(text) ? [TEMPLATE, text] : text;
  noteAffixes(text.slice(0, text.indexOf("%{")), text.slice(text.lastIndexOf("}") + 1), context);
  for (const { 0: written, 2: name, index } of text.matchAll(PLACEHOLDER)) {
    const path = /[\s()]/.test(name) ? undefined : parsePath(name);
    const message = `"${written}" is shown as it is: only the name of a variable can stand in %{…}.`;
    if (path) context.variables.read(path, placeOf(written, index), context.locals);
    else context.report.warn(placeOf(written, index), "interpolation", message);
  }
  if (text.lastIndexOf("%{") > text.lastIndexOf("}")) {
    context.report.warn(placeOf("%{", text.lastIndexOf("%{")), "interpolation", 'This "%{" is never closed.');
  }
  return [TEMPLATE, text];
}

/** A string that starts with a label's name may become an `onClick` or the target of a computed jump. */
export function noteLabel(text: string, { names, exits }: LabelContext): void {
  const space = text.indexOf(" ");
  const name = space === -1 ? text : text.slice(0, space);
  if (names.has("label", name)) exits.labels.add(name);
}

/** Notes how a computed string begins and ends, if that could be part of a label's name. */
export function noteAffixes(prefix: string | undefined, suffix: string | undefined, { exits }: LabelContext): void {
  if (prefix && !prefix.includes(" ")) exits.prefixes.add(prefix);
  else if (!prefix && suffix && !suffix.includes(" ")) exits.suffixes.add(suffix);
}
