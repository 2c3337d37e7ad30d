import type { MaskOptions } from "../../../../engine/stage/transitions/mask.ts";
import { addFilter, setAttributes } from "../elements.ts";
import { decoded } from "../loading.ts";
import type { Preparer } from "./painter.ts";

/** One step of grey, which is a hard edge. */
const LEAST_RANGE = 1 / 255;

/** SVG filters turn the mask's grey into the moment of each point, and that into its opacity. They need no WebGL. */
export const prepare: Preparer<MaskOptions> = async ({ mask, range = 0.25, invert, contrast = 1 }, session) => {
  const picture = await decoded(session, mask);
  const gain = invert ? -contrast : contrast;
  const soft = Math.max(range, LEAST_RANGE);
  return ({ from, to, box }) => {
    const ramps = [from, to].map((layer) => {
      const { css, steps: [image, moments, opacity] } = addFilter(
        box,
        "<feImage preserveAspectRatio=none /><feColorMatrix /><feColorMatrix />" +
          `<feComposite in=SourceGraphic operator=${layer === to ? "in" : "out"} />`,
      );
      setAttributes(image, { href: picture.src });
      setAttributes(moments, { values: alphaOnly(gain / 3, gain / 3, gain / 3, 0, (1 - gain) / 2) });
      layer.style.filter = css;
      return opacity;
    });
    return (progress) => {
      const values = alphaOnly(0, 0, 0, -1 / soft, progress * (1 + soft) / soft);
      for (const ramp of ramps) setAttributes(ramp, { values });
    };
  };
};

const alphaOnly = (...row: number[]): string => "0 ".repeat(15) + row.join(" ");
