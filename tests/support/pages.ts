import type { Manifest } from "../../src/format/manifest.ts";

/** A site with two games, later starts and a page with music. */
export const SITE = {
  "scripts/main.narrat": 'main:\n  "Hello."\n\nchapter_two:\n  "Second."\n  "Third."\n  "Fourth."\n',
  "config/common.yaml": "gameTitle: Tale",
  "config/audio.yaml": "files:\n  calm: { src: calm.mp3 }\n  tap: { src: tap.mp3 }\n",
  "public/calm.mp3": "calm",
  "public/tap.mp3": "tap",
  "maps/yard.map.yaml": "player: { sprite: 0, position: [1, 1] }\nmap: |\n  ....\n  ....\n  ....\n",
  "two.md": "---\ntitle: Two\ngame: true\nlabel: chapter_two\n---\n# Two\n\nBefore.\n\n<!-- game -->\n\nAfter.\n",
  "yard.md": "---\ngame: { map: yard }\n---\n",
  "credits.md": "---\nmusic: calm\n---\n# Credits\n",
  "cave.md": "---\ngame: games/cave\n---\n",
  "games/cave/scripts/main.narrat": 'main:\n  "Dark."\n',
  "games/cave/public/calm.mp3": "another",
  "games/cave/public/notes.md": "No page.",
};

export function manifestIn(html: string): Manifest {
  return JSON.parse(html.match(/id="storykiln-manifest">(.*?)<\/script>/)![1]);
}
