import assert from "node:assert/strict";
import { markKeywords } from "../../src/player/features/tooltips/marks.ts";
import type { TooltipOptions } from "../../src/format/config/mod.ts";

function marked(html: string, options: Omit<TooltipOptions, "width">): string {
  const tooltips = [{ keywords: ["café", "rye bread"], title: "", description: "" }];
  return markKeywords(html, { options: { width: 1, ...options }, tooltips }).replace(/<span.*?>(.*?)<\/span>/g, "[$1]");
}

Deno.test("a keyword is one word of any alphabet and case, and an unknown one only loses its mark", () => {
  assert.equal(marked("A @@Café, no @@inn.", { keywordsPrefix: "@@" }), "A [Café], no inn.");
});

Deno.test("with a suffix a keyword may have spaces, and the marks may be any characters", () => {
  const options = { keywordsPrefix: "*(", keywordsSuffix: ")*", useNewSystem: true };
  assert.equal(marked("*(rye bread)* and *(café)*", options), "[rye bread] and [café]");
});

Deno.test("a mark inside a tag is no keyword", () => {
  assert.equal(marked('<b title="@@café">@@café</b>', { keywordsPrefix: "@@" }), '<b title="@@café">[café]</b>');
});
