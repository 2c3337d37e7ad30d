/** The other end of a `Relay`. */

/** It comes before the frames that need it. */
export type Notice = { number: number; picture: ImageBitmap } | { width: number; height: number };

/**
 * A frame is a list of numbers. A picture's number is followed by the part of it and the box that it fills. A negative
 * number is followed by the transform, the opacity and the shadow's offset that hold from there on. A shadow without an
 * offset is not drawn.
 */
export type DrawList = Float32Array;

/** The worker can take frames, has painted one, or has the first of them on the screen. */
export type Answer = "ready" | "painted" | "shown";

/** The worker's whole program. It is sent as text, so it may name nothing outside itself. */
export function paintFrames(canvas: OffscreenCanvas, shadowColor: string): void {
  const context = canvas.getContext("2d")!;
  const pictures: ImageBitmap[] = [];
  const answer = (answer: Answer) => postMessage(answer);
  let isFirst = true;

  function paint(frame: DrawList): void {
    let at = 0;
    const next = () => frame[at++];
    Object.assign(context, { imageSmoothingEnabled: false, shadowColor }).resetTransform();
    context.clearRect(0, 0, canvas.width, canvas.height);
    while (at < frame.length) {
      const picture = pictures[next()];
      if (picture) context.drawImage(picture, next(), next(), next(), next(), next(), next(), next(), next());
      else {
        context.setTransform(next(), next(), next(), next(), next(), next());
        Object.assign(context, { globalAlpha: next(), shadowOffsetX: next(), shadowOffsetY: next() });
      }
    }
    if (isFirst) requestAnimationFrame(() => requestAnimationFrame(() => answer("shown")));
    isFirst = false;
    answer("painted");
  }

  onmessage = ({ data }: MessageEvent<DrawList | Notice>) => {
    if (data instanceof Float32Array) paint(data);
    else if ("picture" in data) {
      pictures[data.number]?.close();
      pictures[data.number] = data.picture;
    } else Object.assign(canvas, data);
  };
  answer("ready");
}
