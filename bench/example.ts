/** The weight of the example game's art and sound. */
import { artBytes } from "../tests/example/support.ts";
import { type Figure, sizeFigure } from "./support/figures.ts";

export default function example(): Figure[] {
  return [sizeFigure("The example's art and sound", artBytes())];
}
