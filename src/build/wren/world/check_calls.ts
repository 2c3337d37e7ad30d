/** Finds the calls of Wren code that cannot work: of what the engine lacks, or with a name that the game lacks. */
import { didYouMean } from "../../source/suggest.ts";
import { positionAt } from "../../source/text.ts";
import { signatureOf } from "../../../engine/world/wren/border.ts";
import { stemOf } from "../../../engine/world/wren/host_classes.ts";
import { CORE_CLASSES } from "../../../engine/wren/mod.ts";
import type { WrenModule } from "../mod.ts";
import type { WrenCall } from "../unit.ts";
import { checkSpriteImage } from "../../maps/objects/check/classes.ts";
import type { Linking } from "../../maps/objects/linking.ts";
import { HOST_CLASSES, MISSING_CLASSES } from "./host_table.ts";

const CORE_SIGNATURES = Object.values(CORE_CLASSES).flatMap((type) => [type, type.metaclass!])
  .flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype))
  .filter((key) => key.startsWith("$")).map((key) => key.slice(1));

const HOST_SIGNATURES = Object.values(HOST_CLASSES)
  .flatMap(({ statics, methods = [] }) => [...statics, ...methods].map(signatureOf));

/** What any class answers to. */
const OF_A_CLASS = ["name", "supertype", "toString", "type", "attributes"];

/** `texts` has the text of each module. */
export function checkCalls(linking: Linking, texts: Map<WrenModule, string>): void {
  const { report } = linking;
  const modules = [...texts.keys()];
  const defined = modules.flatMap(({ classes }) => [...classes.values()].flatMap(({ signatures }) => [...signatures]));
  const known = new Set(
    [...CORE_SIGNATURES, ...HOST_SIGNATURES, ...defined.map((signature) => signature.replace(/^(init|static) /, ""))],
  );
  // A class that is not listed may define anything.
  const areAllKnown = [...texts].every(([{ whole, classes }, text]) =>
    whole && (text.match(/^\s*class\s/gm) ?? []).length <= classes.size
  );
  for (const [{ file, calls, implicitUsed }, text] of texts) {
    for (const name of [...implicitUsed].filter((name) => Object.hasOwn(MISSING_CLASSES, name))) {
      const code = text.replace(/\/\/.*/g, (comment) => " ".repeat(comment.length));
      const at = positionAt({ file, text }, code.search(new RegExp(`\\b${name}\\b`)));
      report.error(at, "unsupported", `Astro's class ${name} is not supported. ${MISSING_CLASSES[name]}`.trim());
    }
    for (const call of calls) {
      const { signature, receiver = "", at } = call;
      const host = implicitUsed.has(receiver) ? receiver : undefined;
      if (host && !Object.hasOwn(HOST_CLASSES, host)) continue;
      const statics = host && HOST_CLASSES[host].statics.map(signatureOf);
      if (statics && ![...statics, ...OF_A_CLASS].includes(signature)) {
        report.error(at, "unknown-method", `${host} has no "${signature}" here.${hintFor(signature, statics)}`);
      } else if (areAllKnown && !known.has(signature)) {
        report.warn(at, "unknown-method", `No class has "${signature}".${hintFor(signature, [...known])}`);
      } else checkName(linking, call, host, defined.includes(signature));
    }
  }
}

function hintFor(signature: string, known: string[]): string {
  const nameOf = (signature: string): string => signature.split(/\W/)[0];
  const forms = known.filter((other) => nameOf(other) === nameOf(signature));
  return forms.length > 0 ? ` There is "${forms.join('" and "')}".` : didYouMean(signature, known);
}

function checkName(linking: Linking, call: WrenCall, host: string | undefined, isOwn: boolean): void {
  const { maps, report } = linking;
  const { literal: name, signature, at } = call;
  if (name === undefined) return;
  const what = `${host ?? ""}.${signature.split("(")[0]}`;
  const owner = `the call of ${what}`;
  if (what === "Story.run" || what === "World.startConversation") maps.labels.push({ name, at, owner });
  else if (what === "Story.play_sound" || what === "World.playBackgroundMusic") {
    (maps.sounds ??= []).push({ sound: name, owner, at });
  } else if (what === "Sprite.new" || /^Renderer.draw_(sprite|texture)/.test(what) || (what === ".sprite=" && !isOwn)) {
    checkSpriteImage(linking, name, at);
  } else if (what === ".load" && !isOwn && !maps.names.some((map) => stemOf(`${map}.tmx`) === stemOf(name))) {
    const advice = "Move it to maps/ with its tilesets, and enter it from a script.";
    report.warn(at, "unknown-map", `There is no map "${stemOf(name)}" to load. ${advice}`);
  }
}
