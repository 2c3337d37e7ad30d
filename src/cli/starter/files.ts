/** The files of a new game, by path from its folder. */
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ownSource } from "../../build/source/own_source.ts";
import { listFiles } from "../../build/source/layout/files.ts";
import { editorSettings } from "../../lsp/editor_settings.ts";
import type { Origin } from "./origin.ts";

export const TEMPLATES = ["story", "ascii", "tiled"];

export type StarterFiles = Map<string, string | Uint8Array>;

/** npm leaves `.gitignore` out of a package, so a template spells a leading dot as `_`. */
function readTemplate(name: string): StarterFiles {
  const folder = ownSource(`../templates/${name}/`);
  return new Map(listFiles(folder).map((path) => [path.replace(/^_/, "."), readFileSync(join(folder, path))]));
}

/** `the-old_mill` is "The Old Mill". */
function titleOf(folderName: string): string {
  const words = folderName.normalize().split(/[\s_-]+/).filter(Boolean);
  return words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join(" ") || "My Game";
}

/** A name that npm accepts. */
function slugOf(folderName: string): string {
  const plain = folderName.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.slice(0, 60).match(/[a-z\d]+/g)?.join("-") ?? "game";
}

/** The scripts, config and pictures of a template. */
export function gameFiles(template: string, folderName: string): StarterFiles {
  const files = readTemplate(template);
  const identity = [
    `gameTitle: ${JSON.stringify(titleOf(folderName))}`,
    "# The game's id in the browser's storage. Once people have played, a new one would hide their saves.",
    // Games on one host, such as itch.io, share that storage.
    `saveFileName: ${slugOf(folderName)}-save-${randomBytes(3).toString("hex")}`,
  ];
  return files.set("config/common.yaml", `${identity.join("\n")}\n\n${files.get("config/common.yaml")}`);
}

/** What any game needs around it: for npm, git, GitHub and editors. */
export function projectFiles(folderName: string, origin: Origin | undefined): StarterFiles {
  const manifest = {
    name: slugOf(folderName),
    private: true,
    type: "module",
    scripts: {
      start: "storykiln serve",
      build: "storykiln build",
      test: "storykiln check --strict && storykiln playtest",
    },
    imports: { "#host": "storykiln/host" },
    devDependencies: origin && { storykiln: origin.specifier },
  };
  const files: StarterFiles = new Map([...readTemplate("project"), ...Object.entries(editorSettings())]);
  files.set("README.md", `# ${titleOf(folderName).replace(/[\\`*[\]<>&#]/g, "\\$&")}\n\n${files.get("README.md")}`);
  return files.set("package.json", `${JSON.stringify(manifest, null, 2)}\n`);
}
