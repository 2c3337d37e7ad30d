import { respond } from "../../../src/host/respond.ts";
import type { SiteFiles } from "../../../src/host/site.ts";
import type { Files } from "../../support/files.ts";
import { tone } from "../audio_support.ts";
import { PICTURE, story } from "../player/support.ts";

/** A static host on a loopback port of its own. A test may change what it holds, and answer in its place. */
export function startHost(files: SiteFiles, headers: Record<string, string> = {}) {
  const host = {
    files,
    requests: [] as string[],
    intercept: (_path: string): Response | Promise<Response> | undefined => undefined,
  };
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    const path = decodeURIComponent(new URL(request.url).pathname).slice(1);
    host.requests.push(path);
    const response = await host.intercept(path) ?? respond(host.files, request);
    for (const [name, value] of Object.entries(headers)) response.headers.set(name, value);
    return response;
  });
  const stop = () => server.shutdown();
  return Object.assign(host, { url: `http://127.0.0.1:${server.addr.port}/`, stop, [Symbol.asyncDispose]: stop });
}

export function under(folder: string, files: SiteFiles): SiteFiles {
  return new Map([...files].map(([path, content]) => [folder + path, content]));
}

/** A game with a stage, a shader, audio, JavaScript, styled HTML, a choice, a map and a second page. */
export function wholeGame(more: Files = {}): Files {
  return story([
    'bg "a b.svg"',
    "play music tune",
    'set sum (run_js "20 + 22")',
    `"Sum <b style='color:rgb(1, 2, 3)'>%{$sum}</b>."`,
    "bg b.svg flash.frag 50",
    "choice:",
    '  "Well?"',
    '  "Walk":',
    "    enter_map garden",
  ], {
    "public/a b.svg": PICTURE,
    "public/b.svg": PICTURE.replace("<path", '<path fill="red"'),
    "public/flash.frag": "vec4 transition(vec2 uv) { return mix(getFromColor(uv), getToColor(uv), progress); }",
    "public/tune.wav": tone(1),
    "config/audio.yaml": "files: { tune: { src: tune.wav, loop: true } }",
    "maps/garden.map.yaml": "player: { sprite: 0, position: [0, 0] }\n" +
      'templates: { c: { sprite: 5, dialog: "A cat." } }\nmap: |\n  .c\n',
    "about.md": "---\nmusic: tune\n---\n# About\n",
    ...more,
  });
}

/** A story whose `far` label lies in a chunk of its own. */
export function longStory(version: string, more: Files = {}): Files {
  const filler = Array.from(
    { length: 1500 },
    (_, line) => `  "Filler ${line} ${(line * 7919).toString(36).repeat(12)}"\n`,
  );
  return story([`"One ${version}."`, '"Two."', 'jump (concat "f" "ar")'], {
    "scripts/more.narrat": `filler:\n${filler.join("")}far:\n  "Far ${version}."\n  "Last."\n`,
    ...more,
  });
}

export function fileWith(files: SiteFiles, text: string): string {
  return [...files].find(([, content]) => typeof content === "string" && content.includes(text))![0];
}
