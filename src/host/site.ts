import { resolve } from "node:path";
import process from "node:process";
import { Report } from "../build/source/diagnostics.ts";
import { guardGameFolder } from "../build/publish/destination.ts";
import { readPages } from "../build/pages/source.ts";
import type { Content, Page, Plugin, Processor, Site, SiteEvent } from "../build/pages/site.ts";
import { HostPage } from "./page.ts";
import { ownFiles, writeSite } from "./writer.ts";

export interface HostOptions {
  /** The folder that `src` and `dest` are named from. */
  cwd?: string;
  src?: string;
  dest?: string;
  /** The address that the site is published at. */
  location?: URL;
}

/** A whole site, by path from its root. */
export type SiteFiles = Map<string, Content>;

/** The built-in host: the `Site` interface and Markdown pages. */
export class HostSite implements Site {
  readonly options: Required<HostOptions>;
  readonly source = { ignored: new Set<string>(), filters: [] as ((path: string) => boolean)[] };
  readonly #pages = new Map<string, Page>();
  readonly #listeners: { type: SiteEvent; listener: () => unknown }[] = [];
  readonly #processors: { extensions?: string[]; processor: Processor }[] = [];

  constructor(options: HostOptions = {}) {
    this.options = { cwd: process.cwd(), src: ".", dest: "_site", location: new URL("http://localhost"), ...options };
  }

  get pages(): Page[] {
    return [...this.#pages.values()];
  }

  src(...path: string[]): string {
    return resolve(this.options.cwd, this.options.src, ...path.map((step) => `./${step}`));
  }

  dest(...path: string[]): string {
    return resolve(this.options.cwd, this.options.dest, ...path.map((step) => `./${step}`));
  }

  use(plugin: Plugin): this {
    plugin(this);
    return this;
  }

  ignore(...filters: (string | ((path: string) => boolean))[]): this {
    for (const filter of filters) {
      this.source.filters.push(typeof filter === "string" ? (path) => this.src(path) === this.src(filter) : filter);
    }
    return this;
  }

  addEventListener(type: SiteEvent, listener: () => unknown): this {
    this.#listeners.push({ type, listener });
    return this;
  }

  process(...args: [Processor] | [string[], Processor]): this {
    this.#processors.push(args.length === 1 ? { processor: args[0] } : { extensions: args[0], processor: args[1] });
    return this;
  }

  getOrCreatePage(url: string): Promise<Page> {
    const created = new HostPage({ url: url.replace(/^\/?/, "/").replace(/\/index\.html$/, "/") });
    if (!this.#pages.has(created.outputPath)) this.#pages.set(created.outputPath, created);
    return Promise.resolve(this.#pages.get(created.outputPath)!);
  }

  /** Makes the site in memory. Gives nothing if a listener cancelled the build. */
  async render(event: "beforeBuild" | "beforeUpdate" = "beforeBuild"): Promise<SiteFiles | undefined> {
    if (!await this.dispatch(event)) return undefined;
    this.#pages.clear();
    await this.#loadMarkdown();
    for (const { extensions, processor } of this.#processors) {
      await processor(this.pages.filter((page) => extensions?.some((end) => page.outputPath.endsWith(end)) ?? true));
    }
    if (!await this.dispatch("beforeSave")) return undefined;
    return new Map(this.pages.flatMap(({ outputPath, content }) => content ? [[outputPath.slice(1), content]] : []));
  }

  /** Makes the site and writes it. Throws a `DestinationError` if the destination is not Storykiln's to replace. */
  async build(): Promise<SiteFiles | undefined> {
    guardGameFolder(this.dest(), this.src());
    const previous = ownFiles(this.dest());
    const files = await this.render();
    if (!files) return undefined;
    writeSite(this.dest(), files, previous);
    await this.dispatch("afterBuild");
    return files;
  }

  /** Whether no listener cancelled the event. */
  async dispatch(event: SiteEvent): Promise<boolean> {
    for (const { type, listener } of this.#listeners) {
      if (type === event && await listener() === false) return false;
    }
    return true;
  }

  async #loadMarkdown(): Promise<void> {
    // The pages plugin has already reported the faults of these files.
    const sources = readPages(this.src(), (path) => this.source.filters.some((filter) => filter(path)), new Report());
    if (sources.length === 0) return;
    const { default: markdownIt } = await import("markdown-it");
    // As in Lume, indented text is no code block, so that HTML can be indented.
    const markdown = markdownIt({ html: true }).disable("code");
    for (const { path, url, data, text, bodyStart } of sources) {
      const page = new HostPage({ ...data, url }, path);
      page.content = markdown.render(text.slice(bodyStart));
      this.#pages.set(page.outputPath, page);
    }
  }
}
