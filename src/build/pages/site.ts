import type { Content } from "../link/output/game_output.ts";

/** The part of Lume's `Site` that the plugins use. The built-in host implements this, except what is only on Lume. */
export interface Site {
  options: { location: URL };
  /** The pages of the build under way. */
  readonly pages: Page[];
  source: {
    /** The paths that were passed to `ignore`. */
    ignored: ReadonlySet<string>;
    filters: readonly ((path: string) => boolean)[];
    /** Only on Lume: loads the pages, without rendering them. */
    build?(filter: (entry: unknown, page?: Page) => boolean): Promise<[Page[], unknown]>;
  };
  /** Only on Lume: `init` scans the source folder. */
  fs?: { init(): void };
  /** An absolute path in the source folder. */
  src(...path: string[]): string;
  /** An absolute path in the destination. */
  dest(...path: string[]): string;
  use(plugin: Plugin): unknown;
  /** Keeps files and folders from being pages. The filter gets a path from the source folder, such as `/a/b.md`. */
  ignore(filter: (path: string) => boolean): unknown;
  /** A listener that returns `false` cancels the build. */
  addEventListener(type: SiteEvent, listener: (event?: { pages?: Page[] }) => unknown): unknown;
  process(processor: Processor): unknown;
  process(extensions: string[], processor: Processor): unknown;
  getOrCreatePage(url: string): Promise<Page>;
}

export type SiteEvent = "beforeBuild" | "beforeUpdate" | "beforeRender" | "beforeSave" | "afterBuild" | "afterUpdate";
export type Plugin = (site: Site) => void;
export type Processor = (pages: Page[]) => void | Promise<void>;
export type { Content };

export interface Page {
  content: Content | undefined;
  /** The front matter, and the page's percent-encoded URL. */
  data: { url: string; [key: string]: unknown };
  readonly document: Document;
  /** From the source folder, such as `/credits.md`. */
  readonly sourcePath: string;
  /** From the destination, such as `/credits/index.html`. */
  readonly outputPath: string;
}
