import { cutComment } from "../../source/script_comments.ts";
import type { TextFile } from "../../source/text.ts";
import type { SourceLine } from "./tree.ts";

/** Splits a script into lines: comments and blank lines go, and continued lines are joined. */
export function splitLines({ file, text }: TextFile): SourceLine[] {
  const lines: SourceLine[] = [];
  let open: { source: SourceLine; quote?: string } | undefined;
  for (const [index, physical] of text.split("\n").entries()) {
    const trimmed = physical.trimEnd();
    const continued = trimmed.endsWith("\\");
    const raw = continued ? trimmed.slice(0, -1) : trimmed;
    if (/^\s*(\/\/|$)/.test(raw)) continue;
    const { code, quote } = continued || raw.includes("//") ? cutComment(raw, open?.quote, continued) : { code: raw };
    const source = open?.source ?? { file, line: index + 1, text: "" };
    if (open) (source.continuations ??= []).push({ offset: source.text.length, line: index + 1 });
    else lines.push(source);
    source.text += code;
    open = continued ? { source, quote } : undefined;
  }
  return lines;
}
