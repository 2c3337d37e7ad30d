import * as v from "valibot";
import { about, count, maybeFlag, maybeGroup, maybeText } from "./parts.ts";

export const publish = maybeGroup({
  offline: about("Stores the game in the browser, so that it plays without a network.", maybeFlag),
  icon: about("A picture of public/ for the installed game.", maybeText),
  optimizeImages: about("Publishes PNG and JPEG as WebP where that is smaller.", maybeFlag),
  imageQuality: about(
    "The quality of WebP, from 1 to 100. It also lets paintings in PNG lose detail.",
    v.optional(v.pipe(count, v.minValue(1, "from 1 to 100"), v.maxValue(100, "from 1 to 100"))),
  ),
  keep: about(
    "Patterns of files in public/ that are published as they are, even if nothing names them.",
    v.optional(v.array(v.string())),
  ),
});
