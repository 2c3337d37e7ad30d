/** Makes a short sound from a preset and a seed: one voice that slides in pitch and dies away. */
import type { SoundPreset } from "../../../format/sound_cue.ts";

export const SAMPLE_RATE = 22050;
const LOUDNESS = 0.25;
/** Seconds. A sound that starts at full strength clicks. */
const ATTACK = 0.004;

/** The seed chooses a value between these two. */
type Range = [least: number, most: number];
type Wave = "square" | "saw" | "sine" | "noise";

interface Recipe {
  waves: Wave[];
  hertz: Range;
  seconds: Range;
  /** Octaves from the start to the end. */
  slide: Range;
  /** The slide goes in this many notes, rather than smoothly. */
  notes?: number;
}

const RECIPES: Record<SoundPreset, Recipe> = {
  PICKUP: { waves: ["square", "sine"], hertz: [700, 1200], seconds: [0.18, 0.3], slide: [0.6, 1.2], notes: 2 },
  LASER: { waves: ["saw", "square"], hertz: [1100, 2200], seconds: [0.14, 0.28], slide: [-3.5, -2] },
  JUMP: { waves: ["square"], hertz: [200, 380], seconds: [0.14, 0.26], slide: [1, 1.8] },
  FALL: { waves: ["sine", "square"], hertz: [600, 1000], seconds: [0.45, 0.8], slide: [-2.8, -1.6] },
  POWERUP: { waves: ["square", "saw"], hertz: [260, 480], seconds: [0.4, 0.65], slide: [1.5, 2.5], notes: 6 },
  EXPLOSION: { waves: ["noise"], hertz: [500, 1300], seconds: [0.5, 0.9], slide: [-3.5, -2] },
  BLIP: { waves: ["square", "sine"], hertz: [420, 1100], seconds: [0.05, 0.1], slide: [0, 0] },
  HIT: { waves: ["noise", "saw"], hertz: [350, 900], seconds: [0.08, 0.18], slide: [-3, -1.5] },
  RANDOM: { waves: ["square", "saw", "sine", "noise"], hertz: [120, 1600], seconds: [0.1, 0.7], slide: [-2.5, 2.5] },
};

/** Numbers from 0 up to 1. Seeds that lie close together give unrelated ones. */
function randomFrom(seed: number): () => number {
  let count = Math.imul(Math.round(seed * 1000), 0x2c1b3c6d);
  return () => {
    let bits = count = count + 0x9e3779b9 | 0;
    bits = Math.imul(bits ^ bits >>> 16, 0x85ebca6b);
    bits = Math.imul(bits ^ bits >>> 13, 0xc2b2ae35);
    return ((bits ^ bits >>> 16) >>> 0) / 2 ** 32;
  };
}

export function synthesise(preset: SoundPreset, seed: number): Float32Array<ArrayBuffer> {
  const random = randomFrom(seed);
  const { waves, notes, ...ranges } = RECIPES[preset];
  const wave = waves[Math.floor(random() * waves.length)];
  const [hertz, seconds, slide] = [ranges.hertz, ranges.seconds, ranges.slide]
    .map(([least, most]) => least + (most - least) * random());
  const length = Math.round(seconds * SAMPLE_RATE);
  let [phase, noise] = [0, 0];
  return Float32Array.from({ length }, (_, index) => {
    const progress = index / length;
    const octaves = slide * (notes ? Math.floor(progress * notes) / notes : progress);
    const before = phase;
    phase = (phase + hertz * 2 ** octaves / SAMPLE_RATE) % 1;
    if (Math.floor(phase * 4) !== Math.floor(before * 4)) noise = random() * 2 - 1;
    const level =
      { square: phase < 0.5 ? 1 : -1, saw: 2 * phase - 1, sine: Math.sin(2 * Math.PI * phase), noise }[wave];
    return level * LOUDNESS * Math.min(1, index / SAMPLE_RATE / ATTACK) * (1 - progress);
  });
}
