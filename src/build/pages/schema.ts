/** The keys of a page's front matter. */
import * as v from "valibot";
import { audio } from "../source/schema/audio.ts";
import { about, maybeAmount, maybeById, maybeFlag, maybeGroup, maybeText } from "../source/schema/parts.ts";

const PATH = 'a path that starts with "/" or "./"';
const text = v.optional(v.union([v.string(), v.number(), v.boolean()], "text"));
const name = v.optional(v.union([v.string(), v.number()]));
const sound = v.union([v.string(), v.literal(false)]);

/** Each validator's message describes the value that it expects. */
export const PAGE_KEYS = {
  title: about("The page's title. By default its first heading.", text),
  description: about("What search engines and social sites say of it.", text),
  image: about("Its picture on social sites.", text),
  lang: about("The code of its language. By default the game's.", text),
  url: about(
    "Its address, or false to leave it out.",
    v.optional(v.union([v.pipe(v.string(), v.regex(/^\.{0,2}\/[^\\]*$/, PATH)), v.literal(false)], PATH)),
  ),
  draft: about("Whether it is left out.", v.optional(v.boolean("true or false"))),
  layout: about("A file of _includes/.", text),
  nav: about("Its name in the navigation, or false to leave it out there.", v.optional(v.unknown())),
  order: about("Its place in the navigation.", v.optional(v.number("a number"))),
};

/** These keys may be written next to `game`, or nested under it. */
export const GAME_KEYS = {
  label: about("The label that a new game starts at.", name),
  start: about("The same as label.", name),
  map: about("The map that a new game starts on.", name),
  entry: about("The entry point of that map.", name),
  inline: about("Whether the game stands in a box within the text.", maybeFlag),
  fullscreen: about("The opposite of inline.", maybeFlag),
};

/** These keys may be written at the top level, or nested under `audio`. */
export const AUDIO_KEYS = {
  music: about("The page's music: an audio id, a file, or false for none.", v.optional(sound)),
  ambient: about("Its ambience: an audio id, a file, or false for none.", v.optional(sound)),
  ambience: about("The same as ambient.", v.optional(sound)),
  volume: about("How loud the page is.", maybeAmount),
  audioTriggers: about("Sounds by event, or false for none.", maybeById(sound)),
  triggers: about("The same as audioTriggers.", maybeById(sound)),
};

const { files, dialogAudio } = audio.wrapped.entries;

export const pageAudioSchema = v.object({
  ...AUDIO_KEYS,
  files,
  dialogAudio,
  options: about(
    "As in audio.yaml, for this page alone.",
    maybeGroup({
      volume: about("The master volume.", maybeAmount),
      defaultMusic: about("The music of the title menu.", maybeText),
      musicFadeInTime: about("Seconds that a track takes to fade in.", maybeAmount),
      musicFadeInDelay: about("Seconds before a track starts to fade in.", maybeAmount),
      musicFadeOutTime: about("Seconds that a track takes to fade out.", maybeAmount),
    }),
  ),
});

export const pageGameSchema = v.object({ folder: about("The game's folder.", maybeText), ...GAME_KEYS });

/** Layouts and Lume may read any other key. */
export const frontMatterSchema = v.looseObject({
  ...PAGE_KEYS,
  game: about(
    "Shows a game: true, its folder, or options.",
    v.optional(v.union([v.boolean(), v.string(), pageGameSchema])),
  ),
  ...GAME_KEYS,
  audio: about(
    "The page's music, its audio settings, or false for silence.",
    v.optional(v.union([v.boolean(), v.string(), pageAudioSchema])),
  ),
  ...AUDIO_KEYS,
});
