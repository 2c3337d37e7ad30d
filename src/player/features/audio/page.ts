/** The sound of a page that has no game. It imports neither Preact nor the engine. */
import { type PageSound, TRACK_MODES, type TrackMode } from "../../../format/audio.ts";
import { addStyles } from "../../ui/add_styles.ts";
import { Buffers } from "./files.ts";
import { onChanceOfSound } from "./mixer.ts";
import { openSpeakers, type Speakers } from "./speakers.ts";
import { type Volumes, watchVolumes, writeVolumes } from "./volumes.ts";

const INK = "var(--page-text-color,CanvasText)";
const PAPER = "var(--page-bg-color,Canvas)";
/** `:where` lets any rule of a theme win. The button floats only where the text leaves it a margin. */
const STYLE = `:where(.audio-mute){min-width:44px;min-height:44px;padding:0 1em;
font:inherit;color:${INK};background:${PAPER};border:1px solid;border-radius:22px;cursor:pointer}
:where(.audio-mute[aria-pressed=true]){color:${PAPER};background:${INK}}
@media(width>60rem){:where(.audio-mute){position:fixed;right:1rem;bottom:1rem}}`;

export function startPageAudio(page: PageSound): void {
  const { siteId, click } = page;
  const clickSound = click && { ...click, id: "click", decoded: new Buffers().get(click.urls) };
  const wanted = Object.fromEntries(TRACK_MODES.map((id) => [`${id}:0`, { id, atOnce: true }]));
  const button = muteButton();
  let volumes: Volumes = {};
  let speakers: Speakers | undefined;
  const master = (): number => volumes.masterVolume ?? page.volume;

  const follow = (): void => {
    button.ariaPressed = String(master() === 0);
    speakers?.mixer.setVolumes({ ...volumes, masterVolume: master() });
    // A muted page downloads nothing.
    speakers?.tracks.follow(master() > 0 ? wanted : {});
  };
  watchVolumes(siteId, (stored) => {
    volumes = stored;
    follow();
  });
  onChanceOfSound((isGesture) => {
    if (isGesture) speakers ??= openSpeakers((id) => page[id as TrackMode], follow);
    speakers?.mixer.resume();
    follow();
  });
  button.onclick = () => {
    const { masterVolume, beforeMute, ...others } = volumes;
    volumes = master() > 0
      ? { ...others, masterVolume: 0, beforeMute: masterVolume }
      : { ...others, masterVolume: beforeMute || (page.volume > 0 ? undefined : 1) };
    writeVolumes(siteId, volumes);
    follow();
  };
  addEventListener("click", ({ target }) => {
    if (clickSound && (target as Element).closest?.("a[href], button")) speakers?.sounds.play(clickSound);
  });
  follow();
}

/** The layout's own, if it has one. */
function muteButton(): HTMLButtonElement {
  const written = document.querySelector<HTMLButtonElement>("button.audio-mute");
  if (written) return written;
  const button = document.createElement("button");
  Object.assign(button, { type: "button", className: "audio-mute", textContent: "Mute" });
  addStyles(STYLE);
  (document.querySelector(".site-header, footer, main") ?? document.body).append(button);
  return button;
}
