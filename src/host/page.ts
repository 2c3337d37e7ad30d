import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type { Content, Page } from "../build/pages/site.ts";
import { outputPathOf } from "../build/source/layout/urls.ts";

/** A file of the site. As in Lume, `content` and `document` are two views of the same thing. */
export class HostPage implements Page {
  #content?: Content;
  #document?: Document;

  constructor(public data: Page["data"], readonly sourcePath = "(generated)") {}

  get outputPath(): string {
    return outputPathOf(this.data.url);
  }

  get content(): Content | undefined {
    if (this.#document) this.content = this.#document.toString();
    return this.#content;
  }

  set content(content: Content | undefined) {
    this.#content = content;
    this.#document = undefined;
  }

  get document(): Document {
    const content = this.#content ?? "";
    return this.#document ??= parseHtml(typeof content === "string" ? content : new TextDecoder().decode(content));
  }
}

/** linkedom is slow to load and few builds need it. A getter cannot await an import, so this uses `require`. */
function parseHtml(html: string): Document {
  const linkedom: typeof import("linkedom") = createRequire(import.meta.url)(
    fileURLToPath(import.meta.resolve("linkedom")),
  );
  return linkedom.parseHTML(html).document;
}
