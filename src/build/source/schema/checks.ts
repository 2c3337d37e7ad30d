import * as v from "valibot";
import { about, maybeGroup } from "./parts.ts";

export const checks = maybeGroup({
  ignore: about(
    "Codes of warnings and hints to silence in the whole game, such as unreachable-label.",
    v.optional(v.array(v.string())),
  ),
});
