/** Astro's `Math`. Angles are in radians. */
export const Maths = {
  round_to: (x: number, step: number): number => Math.sign(x) * Math.round(Math.abs(x / step)) * Math.abs(step),
  floor_to: (x: number, step: number): number => Math.floor(x / step) * step,
  ceil_to: (x: number, step: number): number => Math.ceil(x / step) * step,
  clamp: (x: number, least: number, most: number): number => Math.max(least, Math.min(most, x)),
  lerp: (share: number, from: number, to: number): number => from + (to - from) * share,
  serp: (share: number, from: number, to: number): number => from + (to - from) * (1 - Math.cos(share * Math.PI)) / 2,
  cast_x: (length: number, angle: number): number => length * Math.cos(angle),
  cast_y: (length: number, angle: number): number => length * Math.sin(angle),
  point_angle: (x1: number, y1: number, x2: number, y2: number): number => Math.atan2(y2 - y1, x2 - x1),
  point_distance: (x1: number, y1: number, x2: number, y2: number): number =>
    Math.sqrt((x2 - x1) ** 2 + (y2 - y1) ** 2),
  point_in_rectangle: (x: number, y: number, width: number, height: number, atX: number, atY: number): boolean =>
    atX >= x && atX <= x + width && atY >= y && atY <= y + height,
  point_in_circle: (x: number, y: number, radius: number, atX: number, atY: number): boolean =>
    (atX - x) ** 2 + (atY - y) ** 2 <= radius ** 2,
};
