/** What the names in the stage's commands stand for. The checker and the build's list of pictures share this. */
import { isExternal } from "../../format/asset_paths.ts";
import type { Config } from "../../format/config/mod.ts";
import type { Direction, Distortion, Transition, TransitionConfig } from "../../format/config/stage.ts";
import { find, own } from "../values/records.ts";

export const PLACES = {
  "far-left": { x: 12 },
  left: { x: 27 },
  center: { x: 50 },
  right: { x: 73 },
  "far-right": { x: 88 },
};

export const DISTORTIONS: Record<string, Distortion> = {
  ripple: { strength: 0.008, scale: 8, speed: 0.5 },
  heat: { strength: 0.003, scale: 24, speed: 1.2 },
  dream: { strength: 0.02, scale: 2, speed: 0.15 },
};

export const SHADER_FILE = /\.(frag|glsl)$/i;
export const COORDINATES = /^(-?\d*\.?\d+)(?:, *(-?\d*\.?\d+))?$/;

/** Resolves a position that is written as a name, as `x`, or as `x,y`. */
export function placeOf({ stage }: Config, place: string | number): { x: number; y: number } {
  const [, x, y = 100] = COORDINATES.exec(`${place}`) ?? [];
  return x ? { x: +x, y: +y } : { y: 100, ...find({ ...PLACES, ...stage?.places }, `${place}`, "place") };
}

/** The picture of a pose, if the character has one. */
export function pictureOfPose({ characters }: Config, who: string, pose: string): string | undefined {
  const sprite = own(own(characters.characters, who)?.sprites, pose);
  const file = typeof sprite === "string" ? sprite : sprite?.image;
  return file && (isExternal(file) ? "" : characters.config.imagesPath) + file;
}

/** A name that is not one of the character's poses is taken as the name of a picture. */
export function pictureOf(config: Config, who: string, pose: string): string {
  return pictureOfPose(config, who, pose) || pose;
}

function builtInTransition(name: string): TransitionConfig {
  if (SHADER_FILE.test(name)) return { shader: name };
  if (name.includes(".")) return { mask: name };
  if (name === "cut") return { ms: 0 };
  const [, kind = name, direction = "right"] = /^(.+)-(left|right|up|down)$/.exec(name) ?? [];
  return { kind, direction: direction as Direction };
}

function impliedKind({ shader, mask, bars, direction }: TransitionConfig): string {
  if (shader) return "shader";
  if (mask) return "mask";
  if (bars) return "shutter";
  return direction ? "wipe" : "fade";
}

/** A player shows a kind that it does not know as a crossfade. */
export function transitionOf({ stage }: Config, name: string): Transition {
  const written = own(stage?.transitions, name) ?? builtInTransition(name);
  return { kind: impliedKind(written), direction: "right", ...written };
}

export function distortionOf({ stage }: Config, name: string): Distortion {
  const written = find<Partial<Distortion>>({ ...DISTORTIONS, ...stage?.distortions }, name, "distortion");
  return { ...own(DISTORTIONS, name) ?? DISTORTIONS.ripple, ...written };
}
