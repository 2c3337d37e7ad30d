/** Checks the names and numbers in the stage's commands. */
import type { Position } from "../../source/diagnostics.ts";
import { STAGE_TYPES } from "../../../engine/commands/table.ts";
import { own } from "../../../engine/values/records.ts";
import { COORDINATES, DISTORTIONS, PLACES, SHADER_FILE } from "../../../engine/stage/names.ts";
import { LEAST_ZOOM } from "../../../engine/stage/scene.ts";
import { imagePath } from "../../../format/asset_paths.ts";
import type { Config } from "../../../format/config/mod.ts";
import { EASINGS } from "../../../format/config/stage.ts";
import type { Call } from "../check/arguments.ts";
import type { Names } from "../check/names.ts";
import { isWord, literalText, positionIn, type Statement } from "../syntax/tree.ts";
import { COLOUR_FORM, COLOUR_NAMES } from "./colours.ts";
import { transitionNames } from "./transitions.ts";

type StageType = typeof STAGE_TYPES[number];

const FAR_FROM_CENTRE = 150;
const LEAST: Record<string, number> = { ms: 0, zoom: LEAST_ZOOM, saturation: 0, strength: 0 };

export const placeNames = ({ stage }: Config): string[] => Object.keys({ ...PLACES, ...stage?.places });

const namesFile = (config: Config, name: string): boolean =>
  /[./]/.test(name) || own({ ...config.common.images, ...config.preload.images?.assets }, name) !== undefined;

/** The names under which scripts show a picture that is no pose. */
export function* propsIn(config: Config, statements: Statement[]): Generator<string> {
  for (const { nodes, block } of statements) {
    yield* propsIn(config, block);
    const [head, who, picture] = isWord(nodes[0], "meanwhile") ? nodes.slice(1) : nodes;
    const name = literalText(who);
    if (!name || !(isWord(head, "show") || isWord(head, "enter"))) continue;
    const written = literalText(picture);
    if (written === undefined || namesFile(config, written)) yield name;
  }
}

/** Gives whether the line can run. */
export function checkStageCall({ keyword, params, args, source }: Call, names: Names, props: Set<string>): boolean {
  return args.slice(0, params.length).map((node, index) => {
    const { name, types } = params[index];
    const at = positionIn(source, node.offset);
    if (node.kind === "constant" && typeof node.value === "number") {
      if (name === "place" && Math.abs(node.value - 50) >= FAR_FROM_CENTRE) {
        const message = `The place ${node.value} is far off the stage, which runs from 0 to 100. ` +
          "If it is a duration, name a place before it.";
        names.report.warn(at, "argument-range", message);
      }
      const least = keyword === "overlay" ? 1 : LEAST[name];
      if (Number.isFinite(node.value) && node.value >= (least ?? -Infinity)) return true;
      const wanted = Number.isFinite(node.value) ? `${least} or more` : "a finite number";
      names.report.error(
        at,
        "argument-range",
        `The argument "${name}" of "${keyword}" must be ${wanted}, not ${node.value}.`,
      );
      return false;
    }
    const text = literalText(node);
    const type = STAGE_TYPES.find((type) => type === types[0]);
    return text === undefined || !type || checkName(type, text, at, names, props, literalText(args[0]));
  }).every(Boolean);
}

function checkName(
  type: StageType,
  name: string,
  at: Position,
  names: Names,
  props: Set<string>,
  who?: string,
): boolean {
  const { config } = names.source;
  const { characters } = config.characters;
  const keys = Object.keys;
  const expect = (level: "warn" | "error", noun: string, known: readonly string[], more = ""): boolean => {
    if (known.includes(name)) return true;
    const message = `Unknown ${noun} "${name}"${more}.${names.suggestions.for(name, new Set(known))}`;
    names.report[level](at, `unknown-${noun}`, message);
    return level === "warn";
  };
  const file = (noun: string): boolean => {
    names.files.check(imagePath(config, name), noun, at);
    return true;
  };
  switch (type) {
    case "backdrop":
      return name === "none" || file("image");
    case "actor":
      return expect("warn", "character", [...keys(characters), ...props]);
    case "stage-pose": {
      const character = own(characters, who ?? "");
      const poses = Object.entries(character?.sprites ?? {})
        .filter(([, sprite]) => typeof sprite === "string" ? sprite !== "none" : sprite.image).map(([pose]) => pose);
      if (poses.includes(name)) return true;
      if (namesFile(config, name)) return file("image");
      if (character) return expect("warn", "pose", poses, ` of "${who}"`);
      return !props.has(who ?? "") || file("image");
    }
    case "stage-place":
      return COORDINATES.test(name) || expect("error", "place", placeNames(config));
    case "stage-transition":
      if (name.includes(".") && !own(config.stage?.transitions, name)) {
        return file(SHADER_FILE.test(name) ? "shader" : "mask");
      }
      return expect("warn", "transition", transitionNames(config));
    case "easing":
      return expect("error", "easing", EASINGS);
    case "distortion":
      return expect("error", "distortion", ["none", ...keys({ ...DISTORTIONS, ...config.stage?.distortions })]);
    case "overlay":
      return expect("error", "overlay", keys(config.stage?.overlays ?? {}));
    case "colour":
      return COLOUR_FORM.test(name) || COLOUR_NAMES.includes(name.toLowerCase()) ||
        expect("warn", "colour", ["none", ...COLOUR_NAMES]);
  }
}
